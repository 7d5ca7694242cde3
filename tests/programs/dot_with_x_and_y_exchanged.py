import turtle


def pixel(x, y):
    turtle.goto(y, x)
    turtle.dot(4)


def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    for i in range(steps + 1):
        pixel(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))


dda(-200, -100, 200, 100)
dda(-200, 100, 200, -100)
