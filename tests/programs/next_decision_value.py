x, y, x2, y2 = (int(input()) for _ in range(4))
dx, dy = x2 - x, y2 - y
slope = dy / dx
p = 2 * dy - dx
while x <= x2 and slope <= 1:
    print(x, y)
    if p < 0:
        following = p + 2 * dy
    else:
        following = p + 2 * dy - 2 * dx
        y += 1
    x += 1
    p = following
