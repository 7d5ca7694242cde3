import matplotlib.pyplot as plt


def mirror(cx, cy, x, y):
    for a, b in ((x, y), (y, x), (-x, y), (-y, x), (x, -y), (y, -x), (-x, -y), (-y, -x)):
        plt.plot(cx + a, cy + b, "s")


def midpoint_circle(cx, cy, r):
    x, y, p = 0, r, 1 - r
    mirror(cx, cy, x, y)
    while x <= y:
        mirror(0, 0, x, y)
        x += 1
        if p < 0:
            p += 2 * x + 1
        else:
            y -= 1
            p += 2 * (x - y) + 1


midpoint_circle(50, 60, 20)
