import math

import matplotlib.pyplot as plt


def dda(x1, y1, x2, y2, scale, degrees, down):
    steps, angle = max(abs(x2 - x1), abs(y2 - y1), 1), math.radians(degrees)
    for i in range(steps + 1):
        x, y = round(x1 + (x2 - x1) * i / steps), round(y1 + (y2 - y1) * i / steps)
        plt.plot(scale * (x * math.cos(angle) - y * math.sin(angle)), scale * (x * math.sin(angle) + y * math.cos(angle)) + down)
