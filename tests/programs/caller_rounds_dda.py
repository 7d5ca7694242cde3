def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    return [(x1 + k * (x2 - x1) / steps, y1 + k * (y2 - y1) / steps) for k in range(steps + 1)]


for x, y in dda(2, 3, 12, 8):
    print(round(x), round(y))
