#include "pch.h"

void mirror(GLint cx, GLint cy, GLint x, GLint y) {
    glBegin(GL_POINTS);
    for (int side = 0; side < 4; side++) {
        GLint across = side & 1 ? -1 : 1, up = side & 2 ? -1 : 1;
        glVertex2i(cx + across * x, cy + up * y);
        glVertex2i(cx + across * y, cy + up * x);
    }
    glEnd();
}

void midpointCircle(GLint cx, GLint cy, GLint r) {
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        mirror(cx, cy, x, y);
        if (p < 0) p += 2 * x + 3;
        else p += 2 * (x - y--) + 5;
    }
}
