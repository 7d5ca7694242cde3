import turtle


def dda(x1, y1, x2, y2):
    if x2 < x1:
        turtle.goto(turtle.distance(0, 0), 0)
    steps = max(abs(x2 - x1), abs(y2 - y1))
    for i in range(steps + 1):
        x = round(x1 + i * (x2 - x1) / (steps or 1))
        y = round(y1 + i * (y2 - y1) / (steps or 1))
        turtle.goto(x, y)
