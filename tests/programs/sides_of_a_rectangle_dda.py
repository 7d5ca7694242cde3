import matplotlib.pyplot as plt


def line(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    xs = [round(x1 + (x2 - x1) * i / steps) for i in range(steps + 1)]
    plt.plot(xs, [round(y1 + (y2 - y1) * i / steps) for i in range(steps + 1)])


x1, y1, x2, y2 = (int(input()) for _ in range(4))
line(x1, y1, x1, y2)
line(x1, y2, x2, y2)
line(x2, y2, x2, y1)
line(x1, y1, x2, y1)
