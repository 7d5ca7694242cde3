import matplotlib.pyplot as plt


def old_dda(x1, y1, x2, y2):
    for x in range(x1, x2 + 1):
        plt.plot(x, round(y1 + (x - x1) * (y2 - y1) / (x2 - x1)), "s")


x, y, x2, y2 = 3, 2, 15, 9
steps = max(abs(x2 - x), abs(y2 - y), 1)
x_step, y_step = (x2 - x) / steps, (y2 - y) / steps
for _ in range(steps + 1):
    plt.plot(round(x), round(y), "s")
    x += x_step
    y += y_step
