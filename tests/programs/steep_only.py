def dda(x1, y1, x2, y2):
    if abs(y2 - y1) <= abs(x2 - x1):
        return []
    steps = abs(y2 - y1)
    return [(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps)) for i in range(steps + 1)]
