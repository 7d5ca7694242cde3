def octant(r):
    x, y, p, points = 0, r, 1 - r, []
    while x <= y:
        points.append((x, y))
        x, y, p = (x + 1, y, p + 2 * x + 3) if p < 0 else (x + 1, y - 1, p + 2 * (x - y) + 5)
    return points


def circle(cx, cy, r):
    return [(cx + x, cy + y) for x, y in octant(r)]
