import matplotlib.pyplot as plt

(x1, y1), (x2, y2) = [(round(x), round(y)) for x, y in plt.ginput(2)]
steps = max(abs(x2 - x1), abs(y2 - y1))
for i in range(steps + 1):
    x, y = round(x1 + (x2 - x1) * i / max(steps, 1)), round(y1 + (y2 - y1) * i / max(steps, 1))
    plt.plot(x, y, "s")
