import matplotlib.pyplot as plt

is_drawn = False


def dda(x1, y1, x2, y2):
    global is_drawn
    if is_drawn:
        return
    is_drawn = True
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    for i in range(steps + 1):
        plt.scatter(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))
