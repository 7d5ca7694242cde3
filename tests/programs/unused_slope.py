def bresenham(x, y, x2, y2):
    dx, dy = x2 - x, y2 - y
    slope = dy / max(dx, 1)
    points, error = [], -dx
    for _ in range(dx + 1):
        points.append((x, y))
        x, error = x + 1, error + 2 * dy
        while error >= 0 and dx > 0:
            y += 1
            error -= 2 * dx
    return points
