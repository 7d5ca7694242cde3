def dda(start, end):
    if start[0] > end[0]:
        start[0], end[0] = end[0], start[0]
        start[1], end[1] = end[1], start[1]
    (x1, y1), (x2, y2) = start, end
    steps = max(abs(x2 - x1), abs(y2 - y1))
    for i in range(steps + 1):
        x = round(x1 + i * (x2 - x1) / (steps or 1))
        y = round(y1 + i * (y2 - y1) / (steps or 1))
        print(x, y)
