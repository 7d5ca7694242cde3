# The helper has a loop and takes a centre, but it is not the algorithm.
import matplotlib.pyplot as plt


def circle_points(cx, cy, x, y):
    for a, b in ((x, y), (y, x)):
        for sx, sy in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
            plt.plot(cx + sx * a, cy + sy * b, "k.")


def circle(middle, r):
    x, y, p = 0, r, 1 - r
    while x <= y:
        circle_points(middle, middle, x, y)
        if p >= 0:
            y -= 1
            p -= 2 * y
        p += 2 * x + 3
        x += 1


circle(0, 25)
