import matplotlib.pyplot as plt

r, cx, cy = (int(input()) for _ in range(3))
x, y, p = 0, r, 1 - r
while x <= y:
    for a in (-1, 1):
        for b in (-1, 1):
            plt.plot(cx + a * x, cy + b * y, "s")
            plt.plot(cy + a * y, cx + b * x, "s")
    x += 1
    if p < 0:
        p += 2 * x + 1
    else:
        y -= 1
        p += 2 * (x - y) + 1
