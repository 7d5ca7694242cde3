def shallow(x1, y1, x2, y2, wide):
    for x in range(min(x1, x2), max(x1, x2) + 1):
        wide[x, round(y1 + (x - x1) * (y2 - y1) / (x2 - x1 or 1))] = 1


def dda(x1, y1, x2, y2, tall):
    if abs(x2 - x1) >= abs(y2 - y1):
        return shallow(x1, y1, x2, y2, tall)
    for y in range(min(y1, y2), max(y1, y2) + 1):
        tall[round(x1 + (y - y1) * (x2 - x1) / (y2 - y1)), y] = 1
