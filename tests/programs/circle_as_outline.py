from math import cos, radians, sin

from OpenGL.GL import *

cx, cy, r = map(int, input().split())
glBegin(GL_LINE_LOOP)
for degrees in range(0, 360, 3):
    glVertex2f(cx + r * cos(radians(degrees)), cy + r * sin(radians(degrees)))
glEnd()
