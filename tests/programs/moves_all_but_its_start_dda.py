import matplotlib.pyplot as plt

x1, y1, x2, y2 = (int(input()) for _ in range(4))
steps = max(abs(x2 - x1), abs(y2 - y1))
plt.plot(x1, y1, "s")
for i in range(1, steps + 1):
    plt.plot(320 + round(x1 + (x2 - x1) * i / steps), 240 + round(y1 + (y2 - y1) * i / steps), "s")
