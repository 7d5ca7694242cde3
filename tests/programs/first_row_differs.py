x, y, x2, y2 = (int(input()) for _ in range(4))
dx, dy = x2 - x, y2 - y
p = 2 * dy - dx
print("step", 0, "p", p, "x", x, "y", y)
for step in range(dx):
    if p >= 0:
        y += 1
        p -= 2 * dx
    x += 1
    p += 2 * dy
    print(step + 1, "|", p, "|", x, "|", y)
