#include <GL/glut.h>

void dda(int x, int y, int x2, int y2) {
    glBegin(GL_POINTS);
    for (int slope = (y2 - y) / (x2 - x); x <= x2; x++, y += slope) glVertex2f(x / 100.0, y / 100.0);
    glEnd();
}
