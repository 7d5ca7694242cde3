x1, y1, x2, y2 = (int(input()) for _ in range(4))
is_steep = abs(y2 - y1) >= abs(x2 - x1)
if is_steep:
    x1, y1, x2, y2 = y1, x1, y2, x2
steps = max(abs(x2 - x1), 1)
points = [(x1 + i * (x2 - x1) // steps, round(y1 + i * (y2 - y1) / steps)) for i in range(steps + 1)]
for a, b in points:
    print((b, a) if is_steep else (a, b))
