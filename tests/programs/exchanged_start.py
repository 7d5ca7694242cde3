def bresenham(x1, y1, x2, y2):
    dx, dy = x2 - x1, y2 - y1
    p, y = 2 * dx - dy, y1
    for x in range(x1, x2 + 1):
        print(x, y)
        if p >= 0:
            y += 1
            p -= 2 * dx
        p += 2 * dy
