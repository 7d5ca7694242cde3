def circle(cx, cy, r):
    points, x, y, d = [], 0, r, 1 - r
    while x <= y:
        points.append((x, y))
        if d >= 0:
            y -= 1
            d -= 2 * y
        x += 1
        d += 2 * x + 1
    for x, y in points[:]:
        points += [(cx + i * a, cy + j * b) for a, b in ((x, y), (y, x)) for i in (1, -1) for j in (1, -1)]
    return points
