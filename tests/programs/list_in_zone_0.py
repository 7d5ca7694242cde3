# The list is in the first octant. Only the printed points are mirrored back.
x1, y1, x2, y2 = (int(input()) for _ in range(4))
sx, sy = (1 if x2 >= x1 else -1), (1 if y2 >= y1 else -1)
long, short = sorted((abs(x2 - x1), abs(y2 - y1)), reverse=True)
d, b, points = 2 * short - long, 0, []
for a in range(long + 1):
    points.append((x1 + a, y1 + b))
    if d > 0:
        b += 1
        d -= 2 * long
    d += 2 * short
for x, y in points:
    across, up = (y - y1, x - x1) if abs(y2 - y1) > abs(x2 - x1) else (x - x1, y - y1)
    print((x1 + sx * across, y1 + sy * up))
