# Python 2 reads a pair with input(), and lets one block mix tabs and spaces.
ax, ay = input("Start: ")
bx, by = input("End: ")
steps = max(abs(bx - ax), abs(by - ay))
for i in range(steps + 1):
	part = float(i) / max(steps, 1)
        print(round(ax + part * (bx - ax)), round(ay + part * (by - ay)))
