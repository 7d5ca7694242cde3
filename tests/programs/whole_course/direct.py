def direct(x1, y1, x2, y2):
    m = (y2 - y1) / (x2 - x1)
    return [(x, round(y1 + m * (x - x1))) for x in range(x1, x2 + 1)]
