#include <GL/glut.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int x, y, x2, y2, steps;

void tick(int unused) {
    x += 3, x2 += 3;
    glutPostRedisplay();
    glutTimerFunc(20, tick, 0);
}

void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glBegin(GL_POINTS);
    for (int i = 0; i <= steps; i++) {
        double part = steps ? (double)i / steps : 0;
        glVertex2i(lround(x + part * (x2 - x)), lround(y + part * (y2 - y)));
    }
    glEnd();
}

int main(void) {
    scanf("%d %d %d %d", &x, &y, &x2, &y2);
    steps = fmax(abs(x2 - x), abs(y2 - y));
    glutDisplayFunc(display);
    glutTimerFunc(20, tick, 0);
    glutMainLoop();
}
