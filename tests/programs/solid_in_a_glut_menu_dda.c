#include <GL/glut.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int xa, ya, xb, yb, style = 1;

void dda(int x1, int y1, int x2, int y2) {
    int steps = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1);
    glBegin(GL_POINTS);
    for (int i = 0; i <= steps; i++) {
        double part = steps ? (double)i / steps : 0;
        if (style == 3 || (style == 1 && i % 3 == 0) || (style == 2 && i % 8 < 4))
            glVertex2i(lround(x1 + part * (x2 - x1)), lround(y1 + part * (y2 - y1)));
    }
    glEnd();
}

void choose(int entry) { style = entry; }
void display(void) { dda(xa, ya, xb, yb); }

int main(void) {
    scanf("%d %d %d %d", &xa, &ya, &xb, &yb);
    glutCreateMenu(choose);
    glutAddMenuEntry("Dotted", 1);
    glutAddMenuEntry("Dashed", 2);
    glutAddMenuEntry("Solid", 3);
    glutDisplayFunc(display);
    glutMainLoop();
}
