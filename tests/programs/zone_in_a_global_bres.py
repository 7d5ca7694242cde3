import matplotlib.pyplot as plt

zone = (1, 1, False)


def find_zone(x1, y1, x2, y2):
    global zone
    zone = (1 if x2 >= x1 else -1, 1 if y2 >= y1 else -1, abs(y2 - y1) > abs(x2 - x1))
    ends = [(x1 * zone[0], y1 * zone[1]), (x2 * zone[0], y2 * zone[1])]
    return [part for end in ends for part in (end[::-1] if zone[2] else end)]


def draw_line(x, y, x2, y2):
    dx, dy = x2 - x, y2 - y
    p = 2 * dy - dx
    for x in range(x, x2 + 1):
        a, b = (y, x) if zone[2] else (x, y)
        plt.scatter(a * zone[0], b * zone[1])
        if p > 0:
            y, p = y + 1, p - 2 * dx
        p += 2 * dy


def draw_segment(line):
    draw_line(*find_zone(*line))


if input("Draw a line? ") == "yes":
    draw_segment([int(part) for part in "10 20 40 30".split()])
