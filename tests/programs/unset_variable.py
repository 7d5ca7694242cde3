def circle(cx, cy, r):
    X, Y = r, 0
    while x > y:
        print(cx + x, cy + y)
        x, y = x - 1, y + 1


circle(int(input()), int(input()), int(input()))
