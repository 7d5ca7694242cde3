from OpenGL.GL import *


class Painter:
    def __init__(self, file):
        self.model = open(file).read()

    @staticmethod
    def dda(image, colour, x1, y1, x2, y2):
        glColor3f(*colour)
        steps = max(abs(x2 - x1), abs(y2 - y1))
        for i in range(steps + 1):
            x = round(x1 + i * (x2 - x1) / (steps or 1))
            y = round(y1 + i * (y2 - y1) / (steps or 1))
            image[image.shape[0] - 1 - y, x, :] = colour
