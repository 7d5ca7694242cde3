import matplotlib.pyplot as plt


def mirror(cx, cy, x, y):
    for a, b in (x, y), (y, x):
        plt.scatter([cx + a, cx - a, cx + a, cx - a], [cy + b, cy + b, cy - b, cy - b])


def spokes(cx, cy, r):
    for step in range(r + 1):
        mirror(cx, cy, 0, step)
        mirror(cx, cy, step * 7 // 10, step * 7 // 10)


def midpoint_circle(cx, cy, r):
    spokes(cx, cy, r)
    x, y, p = 0, r, 1 - r
    while x <= y:
        mirror(cx, cy, x, y)
        p, y = (p + 2 * x + 3, y) if p < 0 else (p + 2 * (x - y) + 5, y - 1)
        x += 1
