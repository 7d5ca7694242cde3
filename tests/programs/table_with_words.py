def midpoint(x, y, x2, y2):
    dx, dy = x2 - x, y2 - y
    p, step = 2 * dy - dx, "start"
    for k in range(dx + 1):
        print(k, step, x + k, ",", y)
        step = "east" if p < 0 else "north-east"
        y, p = (y, p + 2 * dy) if p < 0 else (y + 1, p + 2 * (dy - dx))
