import math


def circle(cx, cy, r):
    eighth = [(x, round(math.sqrt(r * r - x * x))) for x in range(r + 1)]
    quarter = [point for x, y in eighth if x <= y for point in [(x, y), (y, x)]]
    return [(cx + s * x, cy + t * y) for x, y in quarter for s in (1, -1) for t in (1, -1)]
