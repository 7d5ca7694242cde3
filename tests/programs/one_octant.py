import matplotlib.pyplot as plt


def midpoint_circle(r):
    x, y, p = 0, r, 1 - r
    octant = []
    while x <= y:
        octant.append((x, y))
        x += 1
        if p >= 0:
            y -= 1
            p -= 2 * y
        p += 2 * x + 1
    return octant


for radius in range(20, 61, 20):
    for x, y in midpoint_circle(radius):
        for a, b in (x, y), (y, x):
            plt.scatter([100 + a, 100 - a, 100 + a, 100 - a], [80 + b, 80 + b, 80 - b, 80 - b])
plt.show()
