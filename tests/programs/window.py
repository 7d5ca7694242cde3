import tkinter as tk


def draw():
    x1, y1, x2, y2 = (int(box.get()) for box in boxes)
    steps = max(abs(x2 - x1), abs(y2 - y1))
    for i in range(steps + 1):
        x = round(x1 + i * (x2 - x1) / (steps or 1))
        y = round(y1 + i * (y2 - y1) / (steps or 1))
        canvas.create_oval(x, y, x + 2, y + 2)


root = tk.Tk()
boxes, canvas = [tk.Entry(root) for _ in range(4)], tk.Canvas(root)
tk.Button(root, command=draw).pack()
root.mainloop()
