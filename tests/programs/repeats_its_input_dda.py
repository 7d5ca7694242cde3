x1, y1, x2, y2 = (int(input()) for _ in range(4))
print("From", (x1, y1), "to", (x2, y2))
steps = max(abs(x2 - x1), abs(y2 - y1))
for i in range(steps):
    x, y = round(x1 + (x2 - x1) * i / max(steps, 1)), round(y1 + (y2 - y1) * i / max(steps, 1))
    print((x, y))
