#include <GL/glut.h>

void midpoint_circle(int cx, int cy, int r) {
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        for (int i = 0; i < 4; i++) {
            int sx = i & 1 ? -1 : 1, sy = i & 2 ? -1 : 1;
            glVertex2f((float)cx + sx * x, (float)cy + sy * y);
            glVertex2f((float)cx + sx * y, (float)cy + sy * x);
        }
        if (p < 0) p += 2 * x + 3;
        else p += 2 * (x - y--) + 5;
    }
}
