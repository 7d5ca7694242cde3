def dda(x, y, x2, y2):
    steps = max(abs(x2 - x), abs(y2 - y))
    across, up = (x2 - x) / (steps or 1), (y2 - y) / (steps or 1)
    for _ in range(steps + 1):
        yield x, y
        x, y = round(x + across), round(y + up)
