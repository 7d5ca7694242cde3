def dda(x1, y1, x2, y2):
    slope = (y2 - y1) / (x2 - x1)
    steps = max(abs(x2 - x1), abs(y2 - y1))
    for i in range(steps + 1):
        x = x1 + i * (x2 - x1) / steps
        print(round(x), round(y1 + slope * (x - x1)))


x1, y1, x2, y2 = 20, 30, 45, 38
if x1 == x2:
    for y in range(min(y1, y2), max(y1, y2) + 1):
        print(x1, y)
else:
    dda(x1, y1, x2, y2)
