from OpenGL.GLUT import *


class Window:
    def run(self):
        glutInit()
        glutDisplayFunc(self.display)
        glutMainLoop()
