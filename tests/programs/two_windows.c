#include <GL/glut.h>

void dot(void) {
    glBegin(GL_POINTS);
    glVertex2i(5, 5);
    glEnd();
}

void threads(void) {
    glBegin(GL_LINES);
    for (int i = 0; i < 30000; i++) glVertex2i(i % 600, i / 600);
    glEnd();
}

int main(void) {
    glutCreateWindow("first");
    glutDisplayFunc(dot);
    glutCreateWindow("second");
    glutDisplayFunc(threads);
    glutMainLoop();
}
