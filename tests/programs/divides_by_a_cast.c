#include <GL/glut.h>

void draw(int x, int y, int x2, int y2) {
    const int dx = x2 - x, dy = y2 - y;
    glBegin(GL_POINTS);
    for (int p = 2 * dy - dx, next; x <= x2; x++, p = next) {
        glVertex2f(x / (float)100, y / (float)100);
        next = p < 0 ? p + 2 * dy : p + 2 * dy - 2 * dx;
        y += p >= 0;
    }
    glEnd();
}
