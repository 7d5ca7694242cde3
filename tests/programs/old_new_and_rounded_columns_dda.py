x1, y1, x2, y2 = (int(input()) for _ in range(4))
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
point = lambda i: (x1 + i * (x2 - x1) / steps, y1 + i * (y2 - y1) / steps)
for k in range(steps):
    print(*point(k), *point(k + 1), *map(round, point(k + 1)))
