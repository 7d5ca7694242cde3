import matplotlib.pyplot as plt


def midpoint_circle(xc, yc, r):
    x, y, p = 0, r, 1 - r
    while x <= y:
        for u, v in (x, y), (y, x):
            plt.scatter([u, u, -u, -u], [v, -v, v, -v])
        x += 1
        if p >= 0:
            y -= 1
            p -= 2 * y
        p += 2 * x + 1


midpoint_circle(int(input("xc: ")), int(input("yc: ")), int(input("r: ")))
