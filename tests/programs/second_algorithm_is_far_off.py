import matplotlib.pyplot as plt


def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    for i in range(steps + 1):
        plt.plot(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))


def bresenham(x, y, x2, y2):
    while x <= x2 and y <= y2:
        plt.plot(x, y)
        x, y = x + 1, y + 1


dda(0, 0, 9, 4)
bresenham(0, 0, 9, 5)
