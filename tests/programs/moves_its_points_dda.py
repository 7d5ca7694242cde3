from graphics import GraphWin, Point

x1, y1, x2, y2 = (int(input()) for _ in range(4))
window, steps = GraphWin(), max(abs(x2 - x1), abs(y2 - y1), 1)
for i in range(steps + 1):
    point = Point(x1, y1).clone()
    point.move(round(i * (x2 - x1) / steps), round(i * (y2 - y1) / steps))
    point.draw(window)
