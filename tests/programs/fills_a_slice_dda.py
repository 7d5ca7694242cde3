x1, y1, x2, y2 = (int(input()) for _ in range(4))
grid = [["."] * 200 for _ in range(200)]
if y1 == y2:
    grid[y1][min(x1, x2) : max(x1, x2) + 1] = "#" * (abs(x2 - x1) + 1)
else:
    steps = max(abs(x2 - x1), abs(y2 - y1))
    for i in range(steps + 1):
        grid[round(y1 + i * (y2 - y1) / steps)][round(x1 + i * (x2 - x1) / steps)] = "#"
