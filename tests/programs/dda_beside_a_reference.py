def expected(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1))
    return [(round(x1 + (x2 - x1) * i / (steps or 1)), round(y1 + (y2 - y1) * i / (steps or 1))) for i in range(steps + 1)]


def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1))
    return [(round(x1 + (x2 - x1) * i / steps), round(y1 + (y2 - y1) * i / steps)) for i in range(steps)]


if input("Compare them? ") == "yes":
    print(dda(0, 0, 8, 3) == expected(0, 0, 8, 3))
