def bresenham(x1, y, x2, y2):
    dx, dy, up = x2 - x1, abs(y2 - y), 1 if y2 > y else -1
    x, error = x1, dx - dy
    print(x, y)
    while x < x2 or (x == x2 and y != y2):
        twice = 2 * error
        if twice > -dy:
            x, error = x + 1, error - dy
        if twice < dx:
            y, error = y + up, error + dx
        print(x, y)


start = (20, 30)
end = (45, 38)
if start[0] <= end[0]:
    bresenham(*start, *end)
else:
    bresenham(*end, *start)
