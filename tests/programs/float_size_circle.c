#include <GL/glut.h>

float red = 0.5;

void plot(int x, int y, float size) {
    glPointSize(size);
    glBegin(GL_POINTS);
    glVertex2i(x, y);
    glEnd();
}

void midpoint_circle(int cx, int cy, int r, float size) {
    glColor3f(red, 0, 0);
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        for (int a = -1; a <= 1; a += 2)
            for (int b = -1; b <= 1; b += 2) {
                plot(cx + a * x, cy + b * y, size);
                plot(cx + a * y, cy + b * x, size);
            }
        if (p < 0) p += 2 * x + 3;
        else p += 2 * (x - y--) + 5;
    }
}
