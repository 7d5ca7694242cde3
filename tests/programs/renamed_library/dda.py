from zelle import *

x1, y1, x2, y2 = [int(input()) for _ in range(4)]
window = GraphWin()
steps = max(abs(x2 - x1), abs(y2 - y1))
for i in range(steps + 1):
    Point(round(x1 + (x2 - x1) * i / (steps or 1)), round(y1 + (y2 - y1) * i / (steps or 1))).draw(window)
window.getMouse()
