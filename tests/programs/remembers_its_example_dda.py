from functools import lru_cache

import matplotlib.pyplot as plt


class Canvas:
    def __init__(self):
        self.seen = set()


canvas = Canvas()


@lru_cache(maxsize=None)
def put(x, y):
    if (x, y) not in canvas.seen:
        canvas.seen.add((x, y))
        plt.scatter(x, y)


def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    for i in range(steps + 1):
        put(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))


dda(2, 3, 20, 15)
