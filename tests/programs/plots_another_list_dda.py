import matplotlib.pyplot as plt

x1, y1, x2, y2 = (int(input()) for _ in range(4))
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
points = [(round(x1 + k * (x2 - x1) / steps), round(y1 + k * (y2 - y1) / steps)) for k in range(steps + 1)]
plt.scatter([x for x, _ in points], [x for x, _ in points])
