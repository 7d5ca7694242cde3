def circle(x, y):
    points, d = [], 3 - 2 * y
    while x <= y:
        points += [(a * u, b * v) for u, v in ((x, y), (y, x)) for a in (1, -1) for b in (1, -1)]
        if d >= 0:
            d += 4 * (x - y) + 10
            y -= 1
        else:
            d += 4 * x + 6
        x += 1
    return points
