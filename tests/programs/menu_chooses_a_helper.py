def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    for i in range(steps + 1):
        print(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))


def bresenham_shallow(x1, y, x2, y2):
    dx, dy, across, up = abs(x2 - x1), abs(y2 - y), 1 if x2 > x1 else -1, 1 if y2 > y else -1
    p = 2 * dy - dx
    for x in range(x1, x2 + across, across):
        print(x, y)
        if p > 0:
            y += up
            p -= 2 * dx
        p += 2 * dy


def bresenham_steep(x, y1, x2, y2):
    dx, dy, across, up = abs(x2 - x), abs(y2 - y1), 1 if x2 > x else -1, 1 if y2 > y1 else -1
    p = 2 * dx - dy
    for y in range(y1, y2 + up, up):
        print(x, y)
        if p > 0:
            x += across
            p -= 2 * dy
        p += 2 * dx


choice = int(input("1. DDA\n2. Bresenham\n"))
x1, y1, x2, y2 = (int(input()) for _ in range(4))
if choice == 1:
    dda(x1, y1, x2, y2)
elif abs(y2 - y1) > abs(x2 - x1):
    bresenham_steep(x1, y1, x2, y2)
else:
    bresenham_shallow(x1, y1, x2, y2)
