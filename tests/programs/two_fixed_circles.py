# Each function has its own fixed circle. The second one does not draw the pixels on the axes.
from OpenGL.GL import *


def eight(cx, cy, x, y):
    for a, b in ((x, y), (y, x)):
        for sx, sy in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
            glVertex2i(cx + sx * a, cy + sy * b)


def midpoint_circle():
    cx, cy, r = 200, 150, 60
    x, y, p = 0, r, 1 - r
    while x <= y:
        eight(cx, cy, x, y)
        if p < 0:
            p += 2 * x + 3
        else:
            p += 2 * (x - y) + 5
            y -= 1
        x += 1


def second_circle():
    cx, cy, r = 400, 300, 35
    x, y, d = 0, r, 3 - 2 * r
    while x <= y:
        if x != 0:
            eight(cx, cy, x, y)
        if d < 0:
            d += 4 * x + 6
        else:
            d += 4 * (x - y) + 10
            y -= 1
        x += 1


glBegin(GL_POINTS)
midpoint_circle()
second_circle()
glEnd()
