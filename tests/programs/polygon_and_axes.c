#include <GL/glut.h>
#include <graphics.h>

void bresenham(int x1, int y1, int x2, int y2) {
    glBegin(GL_POINTS);
    int dx = abs(x2 - x1), dy = -abs(y2 - y1), error = dx + dy;
    for (;;) {
        glVertex2i(x1, y1);
        if (x1 == x2 && y1 == y2) break;
        int twice = 2 * error;
        if (twice >= dy) error += dy, x1 += x2 > x1 ? 1 : -1;
        if (twice <= dx) error += dx, y1 += y2 > y1 ? 1 : -1;
    }
    glEnd();
    line(-200, 0, 200, 0);
}

void background(void) {
    glBegin(GL_POLYGON);
    glVertex2i(0, 0), glVertex2i(9, 0), glVertex2i(0, 9);
    glEnd();
}
