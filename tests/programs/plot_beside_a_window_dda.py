import matplotlib.pyplot as plt
from OpenGL.GLU import gluOrtho2D

x1, y1, x2, y2 = (int(input()) for _ in range(4))
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
xs = [round(x1 + i * (x2 - x1) / steps) for i in range(steps + 1)]
ys = [round(y1 + i * (y2 - y1) / steps) for i in range(steps + 1)]
plt.scatter(xs, ys)
plt.show()
gluOrtho2D(0, 500, 500, 0)
