from tkinter import Canvas, Tk

cx, cy, r = (int(input()) for _ in range(3))
canvas = Canvas(Tk())
x, y, d = 0, r, 1 - r
while x <= y:
    for a, b in (x, y), (y, x):
        for across, down in (1, 1), (1, -1), (-1, 1), (-1, -1):
            canvas.create_text(cx + across * a, cy + down * b, text=".")
    if d >= 0:
        y -= 1
        d -= 2 * y
    x += 1
    d += 2 * x + 1
canvas.create_text(cx, cy + 12, text="centre")
