def circle(cx, cy, r):
    x, y, p, pixels = 0, r, 1 - r, []
    while x <= y:
        pixels += [(cx + a * u, cy + b * v) for u, v in ((x, y), (y, x)) for a in (1, -1) for b in (1, -1)]
        x += 1
        if p < 0:
            p = p + 2 * x + 1
        else:
            y -= 1
            p = 2 * x + 1 - 2 * y
    return pixels
