def bresenham(x0, y0, x1, y1):
    dx, dy = abs(x1 - x0), -abs(y1 - y0)
    error, pixels = dx + dy, [(x0, y0)]
    while (x0, y0) != (x1, y1):
        twice = 2 * error
        if twice >= dy:
            error, x0 = error + dy, x0 + (1 if x1 > x0 else -1)
        if twice <= dx:
            error, y0 = error + dx, y0 + (1 if y1 > y0 else -1)
        pixels.append((x0, y0))
    return pixels


x1, y1, x2, y2 = [n * n for n in range(4)]
count = len(bresenham(x1, y1, x2, y2))
