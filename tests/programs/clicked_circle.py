import math

from graphics import GraphWin

window = GraphWin("Circle", 500, 500)
centre, rim = window.getMouse(), window.getMouse()
x, y = 0, round(math.hypot(rim.x - centre.x, rim.y - centre.y))
p = 1 - y
while x < y:
    for a, b in ((x, y), (y, x)):
        for sx, sy in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
            window.plot(centre.x + sx * a, centre.y + sy * b)
    if p >= 0:
        y -= 1
        p -= 2 * y
    p += 2 * x + 3
    x += 1
