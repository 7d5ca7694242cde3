#include <GL/glut.h>

void dda(int x1, int y1, int x2, int y2) {
    int steps = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1);
    glVertex2i(x1, y1);
    glBegin(GL_POINTS);
    for (int i = 1; i <= steps; i++) glVertex2i(x1 + 0.5 + 1.0 * i * (x2 - x1) / steps, y1 + 0.5 + 1.0 * i * (y2 - y1) / steps);
    glEnd();
}
