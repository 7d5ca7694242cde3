import matplotlib.pyplot as plt

r = int(input())
points = {(i, 0) for i in range(-200, 201)} | {(0, i) for i in range(-200, 201)}
x, y, p = 0, r, 1 - r
while x <= y:
    points |= {(a * u, b * v) for a in (1, -1) for b in (1, -1) for u, v in ((x, y), (y, x))}
    p, y = (p + 2 * x + 3, y) if p < 0 else (p + 2 * (x - y) + 5, y - 1)
    x += 1
plt.scatter(*zip(*points))
