# The shallow branch loses a half. The steep one starts from the shallow one's decision value.
def midpoint(x1, y1, x2, y2):
    dx, dy, points = x2 - x1, y2 - y1, []
    d, x, y = dy - dx // 2, x1, y1
    for _ in range(max(dx, dy) + 1):
        points.append((x, y))
        if d >= 0:
            x, y, d = x + 1, y + 1, d - abs(dx - dy)
        elif dy <= dx:
            x, d = x + 1, d + dy
        else:
            y, d = y + 1, d + dx
    return points
