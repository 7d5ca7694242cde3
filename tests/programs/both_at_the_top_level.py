"""Both algorithms run every time, and neither is in a function."""
import matplotlib.pyplot as plt

x1, y1, x2, y2 = map(int, input().split())
steps = max(abs(x2 - x1), abs(y2 - y1))
right, up = (x2 - x1) / max(steps, 1), (y2 - y1) / max(steps, 1)
x, y, first = x1, y1, []
for _ in range(steps + 1):
    first.append((round(x), round(y)))
    x += right
    y += up

dx, dy = abs(x2 - x1), abs(y2 - y1)
x, y, error, second = x1, y1, dx - dy, [(x1, y1)]
while (x, y) != (x2, y2):
    twice = 2 * error
    if twice > -dy:
        error -= dy
        x += 1 if x2 > x1 else -1
    if twice < dx:
        error += dx
        y += 1 if y2 > y1 else -1
    second.append((x, y))

left, other = plt.subplots(1, 2)[1]
left.scatter(*zip(*first))
other.scatter(*zip(*second))
