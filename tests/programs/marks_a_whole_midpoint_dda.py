import matplotlib.pyplot as plt

x1, y1, x2, y2 = (int(input()) for _ in range(4))
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
points = [(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps)) for i in range(steps + 1)]
plt.scatter(*zip(*points))
plt.scatter((x1 + x2) // 2, (y1 + y2) // 2, label="Midpoint")
