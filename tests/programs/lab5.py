import matplotlib.pyplot as plt

cx, cy, a = 300, 200, 90
b = 50
for x in range(-a, a + 1):
    y = round(b * (1 - x * x / (a * a)) ** 0.5)
    plt.plot(cx + x, cy + y, "s")
    plt.plot(cx + x, cy - y, "s")
