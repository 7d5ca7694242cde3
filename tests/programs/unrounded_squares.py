from OpenGL.GL import *


# A square from x to x + 1 covers the centre of the nearest pixel, so this needs no rounding.
def square(x, y):
    glBegin(GL_POLYGON)
    for right, up in (0, 0), (1, 0), (1, 1), (0, 1):
        glVertex2f(x + right, y + up)
    glEnd()


def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    for i in range(steps + 1):
        square(x1 + i * (x2 - x1) / steps, y1 + i * (y2 - y1) / steps)
