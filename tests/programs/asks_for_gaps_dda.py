import matplotlib.pyplot as plt

x1, y1, x2, y2 = (int(input()) for _ in range(4))
gap = int(input("Pixels to skip after each one: "))
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
for i in range(0, steps + 1, gap + 1):
    plt.plot(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps), "s")
