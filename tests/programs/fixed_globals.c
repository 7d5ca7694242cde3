#include <GL/glut.h>
const int r = 60;
int size = 400, cx = 200, cy = 150;
void show(void) {
    glBegin(GL_POINTS);
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        for (int k = 0; k < 8; k++) {
            int u = (k & 4 ? y : x) * (k & 1 ? -1 : 1), v = (k & 4 ? x : y) * (k & 2 ? -1 : 1);
            glVertex2i(cx + u, cy + v);
        }
        if (p >= 0) p -= 2 * --y;
        p += 2 * x + 3;
    }
    glEnd();
}
int main() { glutInitWindowSize(size, size); glutDisplayFunc(show); glutMainLoop(); }
