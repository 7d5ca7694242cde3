def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    across, up = round((x2 - x1) / steps, 1), round((y2 - y1) / steps, 1)
    return [(round(x1 + i * across), round(y1 + i * up)) for i in range(steps + 1)]
