x2, y2 = int(input("Final x: ")), int(input("Final y: "))
x1, y1 = int(input("Initial x: ")), int(input("Initial y: "))
for x in range(x1, x2 + 1):
    print(x, round(y1 + (x - x1) * (y2 - y1) / (x2 - x1 or 1)))
