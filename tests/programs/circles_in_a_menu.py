def eight(x, y):
    for a, b in ((x, y), (y, x)):
        for sx, sy in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
            print((cx + sx * a, cy + sy * b))


def midpoint_circle():
    x, y, p = 0, r, 1 - r
    while x <= y:
        eight(x, y)
        if p >= 0:
            y -= 1
            p -= 2 * y
        p += 2 * x + 3
        x += 1


def bresenham_circle():
    x, y, d = 0, r, 3 - 2 * r
    while x < y:
        eight(x, y)
        if d >= 0:
            y -= 1
        d += 4 * x + 6
        x += 1


choice, cx, cy, r = (int(input()) for _ in range(4))
if choice == 1:
    midpoint_circle()
elif choice == 7:
    bresenham_circle()
