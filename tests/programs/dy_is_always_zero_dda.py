def dda(x1, y1, x2, y2):
    dx, dy = x2 - x1, y2 - y2
    steps = max(dx, dy)
    across, up = dx / steps, dy / steps
    return [(round(x1 + i * across), round(y1 + i * up)) for i in range(steps + 1)]
