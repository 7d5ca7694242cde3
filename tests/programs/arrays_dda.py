import numpy as np


def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1))
    t = np.linspace(0, 1, steps + 1)
    xs = np.round(x1 + t * (x2 - x1)).astype(int)
    ys = np.round(y1 + t * (y2 - y1)).astype(int)
    return list(zip(xs, ys))
