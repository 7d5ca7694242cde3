import matplotlib.pyplot as plt

x1, y1, x2, y2 = (int(input()) for _ in range(4))


def time_dda():
    for repeat in range(3):
        print("The DDA runs", repeat)


def time_bresenham():
    for repeat in range(3):
        print("Bresenham runs", repeat)


time_dda()
time_bresenham()
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
for i in range(steps + 1):
    plt.plot(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))
