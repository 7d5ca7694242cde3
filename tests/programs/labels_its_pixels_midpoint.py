import matplotlib.pyplot as plt

x1, y1, x2, y2 = (int(input()) for _ in range(4))
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
plt.plot([x1, x2], [y1, y2])
for i in range(steps + 1):
    plt.plot(x1 + (2 * i * (x2 - x1) + steps) // (2 * steps), y1 + (2 * i * (y2 - y1) + steps) // (2 * steps), label="Midpoint")
