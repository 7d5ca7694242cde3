from pygame.locals import *


def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1))
    if steps > 0:
        parts = [i / steps for i in range(steps + 1)]
    return [(round(x1 + part * (x2 - x1)), round(y1 + part * (y2 - y1))) for part in parts]
