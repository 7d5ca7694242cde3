def bresenham(x1, y, x2, y2, steep=False):
    dx, dy, up = x2 - x1, abs(y2 - y), 1 if y2 > y else -1
    p = 2 * dy - dx
    for x in range(x1, x2 + 1):
        print(*((y, x) if steep else (x, y)))
        if p > 0:
            y += up
            p -= 2 * dx
        p += 2 * dy


a, b = sorted([(2, 3), (9, 5)])
is_steep = abs(b[1] - a[1]) > abs(b[0] - a[0])
start, end = sorted(point[::-1] if is_steep else point for point in (a, b))
bresenham(10 * start[0], 10 * start[1], 10 * end[0], 10 * end[1], is_steep)
