import matplotlib.pyplot as plt

cx, cy, y = (int(input()) for _ in range(3))
x, p, xs, ys = 0, 1 - y, [], []
while x <= y:
    xs += [cx + x, cx + y]
    ys += [cy + y, cy + x]
    x += 1
    y, p = (y, p + 2 * x + 1) if p < 0 else (y - 1, p + 2 * (x - y) + 3)
for a, b in (1, 1), (1, -1), (-1, 1), (-1, -1):
    plt.scatter([a * it for it in xs], [b * it for it in ys])
