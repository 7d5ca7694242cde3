x1, y1, x2, y2 = (int(input()) for _ in range(4))
print("dx, dy =", (x2 - x1, y2 - y1))
steps = max(abs(x2 - x1), abs(y2 - y1))
for i in range(steps + 1):
    x, y = round(x1 + (x2 - x1) * i / max(steps, 1)), round(y1 + (y2 - y1) * i / max(steps, 1))
    print((x, y))
print("The middle is", ((x1 + x2) // 2, (y1 + y2) // 2))
