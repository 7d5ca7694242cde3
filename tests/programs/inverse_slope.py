import matplotlib.pyplot as plt

x, y, x2, y2 = (int(input()) for _ in range(4))
step = (x2 - x) / (y2 - y or 1)
while x < x2:
    x, y = x + 1, y + step
    plt.scatter(x, round(y))
