#include <GL/glut.h>

void dda(float x1, float y1, float x2, float y2) {
    float m = (y2 - y1) / (x2 - x1);
    glBegin(GL_POINTS);
    for (; m < 1 && x1 <= x2; x1++, y1 += m) glVertex2f(x1 / 100, y1 / 100);
    glEnd();
}
