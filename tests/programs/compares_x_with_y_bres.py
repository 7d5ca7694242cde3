def bresenham(x, y, x2, y2):
    dx, dy, sx, sy = abs(x2 - x), abs(y2 - y), 1 if x2 > y else -1, 1 if y2 > y else -1
    points, error = [(x, y)], dx - dy
    for _ in range(max(dx, dy)):
        doubled = 2 * error
        if doubled > -dy:
            x, error = x + sx, error - dy
        if doubled < dx:
            y, error = y + sy, error + dx
        points.append((x, y))
    return points
