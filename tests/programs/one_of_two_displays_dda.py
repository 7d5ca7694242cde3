from OpenGL.GL import *
from OpenGL.GLUT import *

x1, y1, x2, y2 = (int(input()) for _ in range(4))


def dot():
    glBegin(GL_POINTS)
    glVertex2i(x1, y1)
    glEnd()


def line():
    steps = max(abs(x2 - x1), abs(y2 - y1))
    glBegin(GL_POINTS)
    for i in range(steps + 1):
        glVertex2i(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))
    glEnd()


if (x1, y1) == (x2, y2):
    glutDisplayFunc(dot)
else:
    glutDisplayFunc(line)
glutMainLoop()
