from screen import put, show


def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    for i in range(steps + 1):
        put(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))


dda(*[int(input()) for _ in range(4)])
show()
