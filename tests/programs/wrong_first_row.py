from graphics import *


def bresenham(x1, y1, x2, y2):
    window = GraphWin()
    Point(x1, y1).draw(window)
    y = y2
    dx, dy = x2 - x1, y2 - y
    p = 2 * dy - dx
    for x in range(x1 + 1, x2 + 1):
        if p > 0:
            y, p = y + 1, p - 2 * dx
        p += 2 * dy
        Point(x, y).draw(window)
