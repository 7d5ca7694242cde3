x, y, x2, y2 = (int(input()) for _ in range(4))
dx, dy = abs(x2 - x), abs(y2 - y)
across, up = (x2 - x) / dx if dx else 0, (y2 - y) / dy if dy else 0
is_steep, dx, dy = dy > dx, max(dx, dy), min(dx, dy)
p = 2 * dy - dx
for _ in range(dx + 1):
    print(int(x), int(y))
    while p > 0:
        if is_steep:
            x += across
        else:
            y += up
        p -= 2 * dx
    if is_steep:
        y += up
    else:
        x += across
    p += 2 * dy
