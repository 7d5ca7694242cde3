import turtle


def dda(pen, x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    for i in range(steps + 1):
        pen.goto(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))
        pen.dot(4)


dda(turtle.Turtle(), 0, 0, 90, 40)
