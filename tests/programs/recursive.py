def step(x, y, p):
    print(x, y)
    if x != x2:
        step(x + 1, y + (p >= 0), p + 2 * (y2 - y1) - 2 * (x2 - x1) * (p >= 0))


x1, y1, x2, y2 = (int(input()) for _ in range(4))
step(x1, y1, 2 * (y2 - y1) - (x2 - x1))
