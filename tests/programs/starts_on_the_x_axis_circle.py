def circle(cx, cy, r):
    x, y, p, pixels = r, 0, 1 - r, []
    while True:
        for a, b in ((x, y), (y, x), (-x, y), (-y, x), (x, -y), (y, -x), (-x, -y), (-y, -x)):
            pixels.append((cx + a, cy + b))
        if x < y:
            return pixels
        y += 1
        if p < 0:
            p += 2 * y + 1
        else:
            x -= 1
            p += 2 * (y - x) + 1
