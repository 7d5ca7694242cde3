from random import randint

import matplotlib.pyplot as plt


def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1))
    for i in range(steps + 1):
        x = round(x1 + i * (x2 - x1) / (steps or 1))
        y = round(y1 + i * (y2 - y1) / (steps or 1))
        xs.append(x)
        ys.append(y)


for _ in range(3):
    xs, ys = [], []
    dda(0, 0, randint(20, 90), randint(20, 90))
    plt.plot([-99, 99], [0, 0])
