import matplotlib.pyplot as plt
import numpy as np

x, y, x2, y2 = map(int, input().split())
raster = np.random.randint(1, size=(16, 16))
dx, dy = x2 - x, y2 - y
p = 2 * dy - dx
raster[y][x] = 1
while x < x2:
    print(x, y)
    if p >= 0:
        y += 1
        p -= 2 * dx
    x, p = x + 1, p + 2 * dy
    raster[y][x] = 1
ticks = np.arange(16)
halves = ticks + 0.5
plt.ylim(-1, 16)
plt.imshow(raster)
