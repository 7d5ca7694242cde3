r = int(input("Radius: "))
grid = [["." for _ in range(2 * r + 3)] for _ in range(2 * r + 3)]
x, y, p = 0, r, 1 - r
while x <= y:
    for u, v in (x, y), (y, x):
        for a, b in (1, 1), (1, -1), (-1, 1), (-1, -1):
            grid[r + 1 + b * v][r + 1 + a * u] = "*"
    x += 1
    if p >= 0:
        y -= 1
        p -= 2 * y
    p += 2 * x + 1
for row in grid:
    print(" ".join(row))
