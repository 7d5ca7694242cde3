def bresenham(x1, y, x2, y2):
    dx, dy, points = x2 - x1, y2 - y, []
    p = 2 * dy - dx
    for x in range(x1, x2 + 1):
        points.append((x, y))
        if p > 0:
            p += 2 * dy - 2 * dx
        else:
            p += 2 * dy
            y += 1
    return points
