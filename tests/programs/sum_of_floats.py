def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1))
    x, y, done = x1, y1, 0
    while done <= 1:
        yield round(x), round(y)
        x, y, done = x + (x2 - x1) / (steps or 1), y + (y2 - y1) / (steps or 1), done + (1 / steps if steps else 2)
