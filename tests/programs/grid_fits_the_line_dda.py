import matplotlib.pyplot as plt

x1, y1, x2, y2 = (int(input()) for _ in range(4))
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
points = [(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps)) for i in range(steps + 1)]
for x in range(min(x1, x2) - 1, max(x1, x2) + 2):
    plt.plot([x, x], [y1 - 5, y2 + 5])
plt.scatter(*zip(*points))
