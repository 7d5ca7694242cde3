import tkinter

canvas = tkinter.Canvas()


def bresenham(x1, y1, x2, y2):
    is_steep = abs(y2 - y1) > abs(x2 - x1)
    (x1, y), (x2, y2) = sorted([(y1, x1), (y2, x2)] if is_steep else [(x1, y1), (x2, y2)])
    dx, dy, start = x2 - x1, abs(y2 - y), x1
    p = 2 * dy - dx
    for x in range(x1, x2 + 1):
        if p >= 0 or x == x2:
            canvas.create_rectangle((y, start, y + 1, x + 1) if is_steep else (start, y, x + 1, y + 1))
            start, y, p = x + 1, y + (1 if y2 > y else -1), p - 2 * dx
        p += 2 * dy
