from OpenGL.GL import *

from window import Window


class Line(Window):
    def display(self):
        x1, y1, x2, y2 = 10, 20, 90, 50
        steps = max(abs(x2 - x1), abs(y2 - y1))
        glBegin(GL_POINTS)
        for i in range(steps + 1):
            x = round(x1 + i * (x2 - x1) / (steps or 1))
            y = round(y1 + i * (y2 - y1) / (steps or 1))
            glVertex2i(x, y)
        glEnd()


Line().run()
