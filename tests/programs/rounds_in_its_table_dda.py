from tabulate import tabulate

x1, y1, x2, y2 = (int(input()) for _ in range(4))
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
rows = [(x1 + i * (x2 - x1) / steps, y1 + i * (y2 - y1) / steps) for i in range(steps + 1)]
print(tabulate(rows, floatfmt=".0f"))
