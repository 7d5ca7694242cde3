from OpenGL.GL import *
from OpenGL.GLUT import *

x1, y1, x2, y2 = (int(input()) for _ in range(4))
steps, shown = max(abs(x2 - x1), abs(y2 - y1), 1), 0


def grow():
    global shown
    shown = min(shown + 1, steps)
    glutPostRedisplay()


def display():
    glBegin(GL_POINTS)
    for i in range(shown + 1):
        glVertex2i(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))
    glEnd()


glutDisplayFunc(display)
glutIdleFunc(grow)
glutMainLoop()
