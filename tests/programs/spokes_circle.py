import matplotlib.pyplot as plt


def mirror(cx, cy, x, y):
    for u, v in (x, y), (y, x):
        for a, b in (1, 1), (1, -1), (-1, 1), (-1, -1):
            plt.scatter(cx + a * u, cy + b * v)


def spokes(cx, cy, r):
    for k in range(r + 1):
        mirror(cx, cy, 0, k)
        if 2 * k * k <= r * r:
            mirror(cx, cy, k, k)


def rim(cx, cy, r):
    x, y, p = 0, r, 1 - r
    while x < y:
        mirror(cx, cy, x, y)
        x += 1
        if p >= 0:
            y -= 1
            p -= 2 * y
        p += 2 * x + 1


spokes(50, 50, 30)
rim(50, 50, 30)
