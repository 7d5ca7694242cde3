#include <GL/glut.h>
#include <stdio.h>

int xc, yc, r;

void quarters(int h, int k, int x, int y) {
    glBegin(GL_POINTS);
    glVertex2i(h + x, k + y), glVertex2i(h - x, k + y), glVertex2i(h + y, k + x), glVertex2i(h - y, k + x);
    glEnd();
}

void plain(void) {
    for (int x = 0, y = r, d = 1 - r; x <= y; x++) {
        quarters(xc, yc, x, y), quarters(xc, yc, -x, -y);
        if (d < 0) d += 2 * x + 3;
        else d += 2 * (x - y--) + 5;
    }
}

void turn(int h, int k, int size) {
    for (int x = 0, y = size, d = 1 - size; x <= y; x++) {
        quarters(h, k, x, y);
        if (d < 0) d += 2 * x + 3;
        else d += 2 * (x - y--) + 5;
    }
}

void menu(int entry) {
    if (entry == 1) plain();
    else for (int i = 1; i < 5; i++) turn(0, 0, 20 * i);
}

int main(int argc, char** argv) {
    scanf("%d %d %d", &xc, &yc, &r);
    glutInit(&argc, argv);
    glutCreateMenu(menu);
    glutAddMenuEntry("Circle", 1);
    glutAddMenuEntry("Spiral", 2);
    glutMainLoop();
}
