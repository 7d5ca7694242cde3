def bresenham(x1, y1, x2, y2):
    dx, dy = abs(x1 - x1), abs(y2 - y1)
    points, p = [], 2 * dx - dy
    for step in range(dy + 1):
        points.append((x1, y1 + step if y2 > y1 else y1 - step))
        if p > 0:
            x1, p = x1 + 1, p - 2 * dy
        p += 2 * dx
    return points
