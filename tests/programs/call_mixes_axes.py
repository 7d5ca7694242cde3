def dda(x1, x2, y1, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1))
    for i in range(steps + 1):
        print(round(x1 + i * (x2 - x1) / max(steps, 1)), round(y1 + i * (y2 - y1) / max(steps, 1)))


from_x, from_y, to_x, to_y = (int(input()) for _ in range(4))
dda(from_x, from_y, to_x, to_y)
