x1, y1, x2, y2 = (int(input()) for _ in range(4))
steps = max(abs(x2 - x1), abs(y2 - y1))
for i in range(steps + 1):
    print((round(x1 + i * (x2 - x1) / (steps or 1)), round(y1 + i * (y2 - y1) / (steps or 1))), end=" ")
print("\nThe midpoint is", ((x1 + x2) // 2, (y1 + y2) // 2))
