x1, y1, x2, y2 = map(int, input().split())
rows = [[None] * 30 for _ in range(30)]
for row in range(30):
    for column in range(30):
        rows[row][column] = "."
rows[y1][x1] = "A"
rows[y2][x2] = "B"
steps = max(abs(x2 - x1), abs(y2 - y1))
for i in range(1, steps):
    x = round(x1 + i * (x2 - x1) / (steps or 1))
    y = round(y1 + i * (y2 - y1) / (steps or 1))
    rows[y][x] = "#"
