#include <GL/glut.h>
void show(int r) {
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        for (int k = 0; k < 8; k++) {
            int u = (k & 4 ? y : x) * (k & 1 ? -1 : 1), v = (k & 4 ? x : y) * (k & 2 ? -1 : 1);
            if (x > 0) glVertex2f(u / 250.0f, v / 250.0f);
        }
        if (p >= 0) p -= 2 * --y;
        p += 2 * x + 3;
    }
}
