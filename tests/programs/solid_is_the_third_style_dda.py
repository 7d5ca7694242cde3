import matplotlib.pyplot as plt

x1, y1, x2, y2 = (int(input()) for _ in range(4))
style = int(input("1. Dotted  2. Dashed  3. Solid: "))
steps = max(abs(x2 - x1), abs(y2 - y1))
for i in range(steps + 1):
    x, y = round(x1 + (x2 - x1) * i / max(steps, 1)), round(y1 + (y2 - y1) * i / max(steps, 1))
    if [i % 2 == 0, i % 6 < 3, True][style - 1]:
        plt.plot(x, y, "s")
