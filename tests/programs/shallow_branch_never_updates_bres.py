def bresenham(x, y, x2, y2):
    dx, dy, sx, sy = abs(x2 - x), abs(y2 - y), 1 if x2 > x else -1, 1 if y2 > y else -1
    points, p = [(x, y)], 2 * min(dx, dy) - max(dx, dy)
    for _ in range(max(dx, dy)):
        if dx > dy:
            x += sx
            if p >= 0:
                y, p = y + sy, p + 2 * dy - 2 * dx
        else:
            y += sy
            if p >= 0:
                x, p = x + sx, p - 2 * dy
            p += 2 * dx
        points.append((x, y))
    return points
