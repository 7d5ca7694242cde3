def midpoint_circle(cx, cy, r):
    points, x, y, p = [], 0, r, 1 - r
    while x <= y:
        for a, b in (x, x), (-x, y), (x, -y), (-x, -y), (y, x), (-y, x), (y, -x), (-y, -x):
            points.append((cx + a, cy + b))
        p, y = (p + 2 * x + 3, y) if p < 0 else (p + 2 * (x - y) + 5, y - 1)
        x += 1
    return points
