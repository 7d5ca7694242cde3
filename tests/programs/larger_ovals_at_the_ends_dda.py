import tkinter

canvas = tkinter.Canvas()
x1, y1, x2, y2 = (int(input()) for _ in range(4))
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
points = [(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps)) for i in range(steps + 1)]
for x, y in (x1, y1), (x2, y2):
    canvas.create_oval(x - 3, y - 3, x + 3, y + 3)
for x, y in points:
    canvas.create_oval(x, y, x + 1, y + 1)
