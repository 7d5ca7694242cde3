from OpenGL.GL import *
from OpenGL.GLU import *
from PIL import Image, ImageOps

x1, y1, x2, y2 = (int(input()) for _ in range(4))
gluOrtho2D(0, 500, 0, 400)
steps = max(abs(x2 - x1), abs(y2 - y1), 1)
glBegin(GL_POINTS)
for i in range(steps + 1):
    glVertex2i(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps))
glEnd()
ImageOps.flip(Image.frombytes("RGB", (500, 400), glReadPixels(0, 0, 500, 400, GL_RGB, GL_UNSIGNED_BYTE))).save("line.png")
