import matplotlib.pyplot as plt


def bresenham(x1, y1, x2, y2):
    is_steep = abs(y2 - y1) > abs(x2 - x1)
    (x1, y), (x2, y2) = sorted([(y1, x1), (y2, x2)] if is_steep else [(x1, y1), (x2, y2)])
    dx, dy, step, points = x2 - x1, abs(y2 - y), 1 if y2 > y else -1, []
    p = 2 * dy - dx
    for x in range(x1, x2 + 1):
        points.append((x, y))
        if p > 0:
            y += step
            p -= 2 * dx
        p += 2 * dy
    return points, is_steep


for ends in [(2, 3, 12, 8), (22, 13, 25, 24)]:
    points, is_steep = bresenham(*ends)
    xs, ys = zip(*points)
    plt.scatter(*((ys, xs) if is_steep else (xs, ys)))
