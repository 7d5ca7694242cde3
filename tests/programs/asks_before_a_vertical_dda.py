x1, y1, x2, y2 = (int(input()) for _ in range(4))
if x1 == x2:
    print("The line is vertical. Go on? y/n")
if x1 != x2 or input() == "y":
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    for i in range(steps + 1):
        print(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))
