import turtle


def dda(x1, y1, x2, y2):
    x1, y1, x2, y2 = (5 * number + 250 for number in (x1, y1, x2, y2))
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    for i in range(steps + 1):
        turtle.goto(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))
        turtle.dot()
