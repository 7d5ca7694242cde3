#include <GL/glut.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int x, y, x2, y2, steps;

void display(void) {
    glBegin(GL_POINTS);
    for (int i = 0; i <= steps; i++) {
        const double part = steps ? (double)i / steps : 0;
        glVertex2d(x + part * (x2 - x), y + part * (y2 - y));
    }
    glEnd();
}

int main(void) {
    scanf("%d %d %d %d", &x, &y, &x2, &y2);
    steps = fmax(abs(x2 - x), abs(y2 - y));
    gluOrtho2D(-0.5, 639.5, -0.5, 479.5);
    glutDisplayFunc(display);
    glutMainLoop();
}
