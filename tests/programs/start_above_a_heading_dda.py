x1, y1, x2, y2 = (int(input()) for _ in range(4))
steps = max(abs(x2 - x1), abs(y2 - y1))
print(f"Start: x0 = {x1}, y0 = {y1}")
print("k xk+1 yk+1")
for i in range(1, steps + 1):
    print(i - 1, round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))
