# Each row has the pixel, and then its mirror image in the first octant.
from prettytable import PrettyTable

x1, y1, x2, y2 = (int(input()) for _ in range(4))
sx, sy = (1 if x2 >= x1 else -1), (1 if y2 >= y1 else -1)
is_steep = abs(y2 - y1) > abs(x2 - x1)
long, short = sorted((abs(x2 - x1), abs(y2 - y1)), reverse=True)
table = PrettyTable(["x", "y", "d", "x in zone 0", "y in zone 0"])
d, b = 2 * short - long, 0
for a in range(long + 1):
    across, up = (b, a) if is_steep else (a, b)
    table.add_row([x1 + sx * across, y1 + sy * up, d, x1 + a, y1 + b])
    if d > 0:
        b += 1
        d -= 2 * long
    d += 2 * short
print(table)
