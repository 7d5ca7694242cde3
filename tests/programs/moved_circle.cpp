#include <GL/glut.h>
void circle(int cx, int cy, int r) {
    glVertex2i(0, r);
    glPushMatrix();
    glTranslatef(320 + cx, 240 + cy, 0);
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        for (int k = 0; k < 8; k++) glVertex2i((k & 4 ? y : x) * (k & 1 ? -1 : 1), (k & 4 ? x : y) * (k & 2 ? -1 : 1));
        if (p >= 0) p -= 2 * --y;
        p += 2 * x + 3;
    }
    glPopMatrix();
}
