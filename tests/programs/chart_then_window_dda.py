import matplotlib.pyplot as plt
from OpenGL.GL import GL_LINES, glBegin, glEnd, glVertex2f

x1, y1, x2, y2 = (int(input()) for _ in range(4))
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
for step in range(steps + 1):
    plt.scatter(round(x1 + step * (x2 - x1) / steps), round(y1 + step * (y2 - y1) / steps))
plt.show()
glBegin(GL_LINES)
glVertex2f(x1, y1)
glVertex2f(x2, y2)
glEnd()
