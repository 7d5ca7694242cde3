#include <GL/glut.h>
void midpoint(int cx, int cy, int r) {
    for (int i = -50; i < 300; i++) glVertex2i(i, 0), glVertex2i(0, i);
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        for (int k = 0; k < 8; k++) {
            int u = (k & 4 ? y : x) * (k & 1 ? -1 : 1), v = (k & 4 ? x : y) * (k & 2 ? -1 : 1);
            glVertex2i(cx + u, cy + v);
        }
        if (p >= 0) p -= 2 * --y;
        p += 2 * x + 3;
    }
}
