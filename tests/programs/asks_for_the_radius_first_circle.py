import matplotlib.pyplot as plt


def midpoint_circle(cx, cy, r):
    x, y, p = 0, r, 1 - r
    while x <= y:
        for a, b in ((x, y), (y, x), (-x, y), (-y, x), (x, -y), (y, -x), (-x, -y), (-y, -x)):
            plt.plot(cx + a, cy + b, "s")
        x += 1
        if p < 0:
            p += 2 * x + 1
        else:
            y -= 1
            p += 2 * (x - y) + 1


r, cx, cy = int(input("Radius: ")), int(input("Centre x: ")), int(input("Centre y: "))
midpoint_circle(r, cx, cy)
