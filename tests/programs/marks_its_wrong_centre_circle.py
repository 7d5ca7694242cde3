import matplotlib.pyplot as plt


def circle(cx, cy, r):
    cy = cx
    points, x, y, d = [(cx, cy)], 0, r, 1 - r
    while x <= y:
        points += [(cx + i * a, cy + j * b) for a, b in ((x, y), (y, x)) for i in (1, -1) for j in (1, -1)]
        if d >= 0:
            y -= 1
            d -= 2 * y
        x += 1
        d += 2 * x + 1
    plt.scatter(*zip(*points))
