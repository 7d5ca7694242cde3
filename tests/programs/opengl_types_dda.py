from OpenGL.GL import *
from OpenGL.GLUT import *

viewport = (GLint * 4)(0, 0, 500, 500)
x1, y1, x2, y2 = (int(input(name + ": ")) for name in ("x1", "y1", "x2", "y2"))


def display():
    steps = max(abs(x2 - x1), abs(y2 - y1), 1)
    glBegin(GL_POINTS)
    for i in range(steps + 1):
        glVertex2i(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))
    glEnd()


glutInit(sys.argv)
glutDisplayFunc(display)
glutMainLoop()
