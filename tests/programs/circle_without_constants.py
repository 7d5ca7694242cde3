def midpoint_circle(cx, cy, r):
    x, y, p, points = 0, r, 1 - r, []
    while x <= y:
        points += [(cx + a * u, cy + b * v) for u, v in ((x, y), (y, x)) for a in (1, -1) for b in (1, -1)]
        if p < 0:
            p += 2 * x
        else:
            p += 2 * (x - y)
            y -= 1
        x += 1
    return points
