x1, y1 = map(int, input("Start: ").split())
x2, y2 = map(int, input("End: ").split())
print(x1, y1)
print(x2, y2)
m = (y2 - y1) / (x2 - x1)
steps = max(abs(x2 - x1), abs(y2 - y1))
for i in range(steps + 1):
    print(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))
