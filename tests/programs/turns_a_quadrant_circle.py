from OpenGL.GL import *


def midpoint_circle(cx, cy, r):
    glTranslatef(cx, cy, 0)
    for _ in range(4):
        x, y, p = 0, r, 1 - r
        glBegin(GL_POINTS)
        while x <= y:
            glVertex2i(x, y)
            glVertex2i(y, x)
            x += 1
            if p >= 0:
                y -= 1
                p -= 2 * y
            p += 2 * x + 1
        glEnd()
        glRotatef(90, 0, 0, 1)
