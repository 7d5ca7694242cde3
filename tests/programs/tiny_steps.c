#include <GL/glut.h>

void display(void) {
    float x = 0, y = 0, x2 = 0.5, y2 = 0.25;
    glBegin(GL_POINTS);
    for (int i = 0; i < 200; i++) glVertex2f(x + i * x2 / 200, y + i * y2 / 200);
    glEnd();
}

int main(void) {
    glutDisplayFunc(display);
    glutMainLoop();
}
