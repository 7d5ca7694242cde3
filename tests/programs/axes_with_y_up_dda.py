from graphics import GraphWin, Line, Point

window = GraphWin("DDA", 400, 400)
window.setCoords(-200, -200, 200, 200)
Line(Point(0, -200), Point(0, 200)).draw(window)
x1, y1, x2, y2 = (int(input()) for _ in range(4))
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
for step in range(steps + 1):
    Point(round(x1 + step * (x2 - x1) / steps), round(y1 + step * (y2 - y1) / steps)).draw(window)
Line(Point(-200, 0), Point(200, 0)).draw(window)
