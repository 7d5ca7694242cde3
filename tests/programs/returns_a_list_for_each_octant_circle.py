def midpoint_circle(cx, cy, r):
    octants = {number: [] for number in range(8)}
    x, y, p = 0, r, 1 - r
    while x <= y:
        for number, (a, b) in enumerate([(x, y), (y, x), (-x, y), (-y, x), (x, -y), (y, -x), (-x, -y), (-y, -x)]):
            octants[number].append([cx + a, cy + b])
        x += 1
        if p >= 0:
            y -= 1
            p -= 2 * y
        p += 2 * x + 1
    return octants
