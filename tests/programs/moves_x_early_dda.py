import matplotlib.pyplot as plt

x1, y1, x2, y2 = (int(input()) for _ in range(4))
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
for i in range(steps + 1):
    plt.plot(round(x1 + (i + 1) * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps), "s")
