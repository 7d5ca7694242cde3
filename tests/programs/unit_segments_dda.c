#include <GL/glut.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int x, y, x2, y2, steps;

void display(void) {
    glBegin(GL_LINES);
    for (int i = 0; i <= steps; i++) {
        const double part = steps ? (double)i / steps : 0;
        const int column = lround(x + part * (x2 - x)), row = lround(y + part * (y2 - y));
        glVertex2i(column, row), glVertex2i(column + 1, row);
    }
    glEnd();
}

int main(void) {
    scanf("%d %d %d %d", &x, &y, &x2, &y2);
    steps = fmax(abs(x2 - x), abs(y2 - y));
    gluOrtho2D(0, 640, 0, 480);
    glutDisplayFunc(display);
    glutMainLoop();
}
