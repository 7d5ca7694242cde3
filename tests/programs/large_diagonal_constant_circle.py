def midpoint_circle(cx, cy, r):
    points, x, y, p = [], 0, r, 1 - r
    while x <= y:
        points += [(cx + a * u, cy + b * v) for a in (1, -1) for b in (1, -1) for u, v in ((x, y), (y, x))]
        x += 1
        y -= p >= 0
        p += 2 * x + 1 if p < 0 else 2 * x - 2 * y + 10
    return points
