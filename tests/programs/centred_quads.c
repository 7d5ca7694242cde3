#include <GL/glut.h>

void square(int x, int y) {
    glBegin(GL_QUADS);
    glVertex2f(x - 0.5, y - 0.5);
    glVertex2f(x + 0.5, y - 0.5);
    glVertex2f(x + 0.5, y + 0.5);
    glVertex2f(x - 0.5, y + 0.5);
    glEnd();
}

void dda(int x1, int y1, int x2, int y2) {
    int steps = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1);
    square(x1, y1);
    for (int i = 1; i <= steps; i++) square(round(x1 + 1.0 * i * (x2 - x1) / steps), round(y1 + 1.0 * i * (y2 - y1) / steps));
}
