x1, y1, x2, y2 = (int(input()) for _ in range(4))
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
point = lambda i: (round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))
print("k  x_old y_old  x_new y_new")
for k in range(steps):
    print(k, *point(k), *point(k + 1))
