/* The algorithm is right, but OpenGL draws only the first vertex. */
#include <GL/glut.h>

void dda(int x1, int y1, int x2, int y2) {
    double steps = fmax(abs(x2 - x1), abs(y2 - y1));
    int i;
    glBegin(GL_POINTS);
    for (i = 0; i <= steps; i++) {
        glVertex2i(round(x1 + i * (x2 - x1) / fmax(steps, 1)), round(y1 + i * (y2 - y1) / fmax(steps, 1)));
        glEnd();
    }
}
