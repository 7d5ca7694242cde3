import tkinter

x1, y1, x2, y2 = (int(input()) for _ in range(4))
steps = max(abs(x2 - x1), abs(y2 - y1))
points = [(round(x1 + i * (x2 - x1) / (steps or 1)), round(y1 + i * (y2 - y1) / (steps or 1))) for i in range(steps + 1)]
scale = 400 / (steps + 1)
for x, y in points:
    tkinter.Canvas().create_oval((x - x1) * scale, 400 - (y - y1) * scale, 0, 0)
