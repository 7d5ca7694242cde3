def draw(x1, y1, x2, y2):
    dx, dy = x2 - x1, y2 - y1
    if dx < 0:
        dx = -dx
    if dy < 0:
        dy *= -1
    steps = max(dx, dy, 1)
    return [(round(x1 + (x2 - x1) * i / steps), round(y1 + (y2 - y1) * i / steps)) for i in range(steps + 1)]
