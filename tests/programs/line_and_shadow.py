import matplotlib.pyplot as plt

x1, y1, x2, y2 = [int(input()) for _ in range(4)]
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
for i in range(steps + 1):
    x, y = round(x1 + (x2 - x1) * i / steps), round(y1 + (y2 - y1) * i / steps)
    plt.scatter(x, y)
    plt.scatter(x, -y)
