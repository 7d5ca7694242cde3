import matplotlib.pyplot as plt

x1, y1, x2, y2 = map(int, input().split())
xs, ys = [], []
steps = max(abs(x2 - x1), abs(y2 - y1))
for i in range(steps + 1):
    x = round(x1 + i * (x2 - x1) / (steps or 1))
    y = round(y1 + i * (y2 - y1) / (steps or 1))
    xs.append(x)
    ys.append(y)
plt.plot(xs[1:], ys[1:])
plt.scatter(x2, y2)
