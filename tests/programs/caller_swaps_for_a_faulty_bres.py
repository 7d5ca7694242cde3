import turtle


def bresenham(x, y, x2, y2):
    dx, dy = abs(x2 - x), abs(y2 - y)
    turtle.goto(x, y)
    turtle.dot()
    if dx > dy:
        return
    p, across = 2 * dx - dy, 1 if x2 > x else -1
    while y < y2:
        y += 1
        if p > 0:
            x += across
            p -= 2 * dy
        p += 2 * dx
        turtle.goto(x, y)
        turtle.dot()


x1, y1, x2, y2 = (int(input()) for _ in range(4))
if y1 > y2:
    x1, y1, x2, y2 = x2, y2, x1, y1
bresenham(x1, y1, x2, y2)
