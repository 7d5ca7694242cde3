from OpenGL.GL import *

x, y, x2, y2 = [int(input()) for _ in range(4)]
dx, dy = abs(x2 - x), abs(y2 - y)
x_step, y_step = (x2 - x) // dx, (y2 - y) // dy
glBegin(GL_POINTS)
for place in range(300):
    glVertex2i(150, place)
    glVertex2i(place, 100)
error = dx - dy
for _ in range(max(dx, dy) + 1):
    glVertex2i(150 + x, 100 + y)
    twice = 2 * error
    if twice > -dy:
        error -= dy
        x += x_step
    if twice < dx:
        error += dx
        y += y_step
glEnd()
