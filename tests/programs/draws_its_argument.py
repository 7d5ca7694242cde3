from graphics import *

window = GraphWin()


def dda(start, end):
    steps = max(abs(end.x - start.x), abs(end.y - start.y))
    start.draw(window)
    for i in range(1, steps + 1):
        Point(round(start.x + (end.x - start.x) * i / steps), round(start.y + (end.y - start.y) * i / steps)).draw(window)


dda(window.getMouse(), window.getMouse())
