#include <GL/glut.h>
#include <cstdlib>

float black[] = {0.0f, 0.0f, 0.0f, 1.0f};

void bresenham(int x1, int y1, int x2, int y2) {
    int dx = abs(x2 - x1), dy = -abs(y2 - y1), sx = x1 < x2 ? 1 : -1, sy = y1 < y2 ? 1 : -1, error = dx + dy;
    glColor4fv(black);
    glBegin(GL_POINTS);
    while (glVertex2i(x1, y1), x1 != x2 || y1 != y2) {
        int twice = 2 * error;
        if (twice >= dy) error += dy, x1 += sx;
        if (twice <= dx) error += dx, y1 += sy;
    }
    glEnd();
}
