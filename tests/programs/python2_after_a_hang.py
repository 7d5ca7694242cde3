# This hangs on a line of zero length. The other lines must still get Python 2's input().
ax, ay = input("Start: ")
bx, by = input("End: ")
steps = max(abs(bx - ax), abs(by - ay))
while steps == 0:
    steps = 0
for i in range(steps + 1):
    print round(ax + float(i) * (bx - ax) / steps), round(ay + float(i) * (by - ay) / steps)
