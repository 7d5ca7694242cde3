from OpenGL.GL import *


def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1))
    glVertex2i(x1, y1)
    glBegin(GL_POINTS)
    for i in range(1, steps + 1):
        glVertex2i(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))
    glEnd()
