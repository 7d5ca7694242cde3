#include <GL/glut.h>

int x1, y1, x2, y2;

void bresenham(void) {
    int dx = abs(x2 - x1), dy = -abs(y2 - y1), error = dx + dy;
    glBegin(GL_POINTS);
    for (;;) {
        glVertex2i(x1, y1);
        if (x1 == x2 && y1 == y2) break;
        int twice = 2 * error;
        if (twice >= dy) error += dy, x1 += x2 > x1 ? 1 : -1;
        if (twice <= dx) error += dx, y1 += y2 > y1 ? 1 : -1;
    }
    glEnd();
}

void mouse(int button, int state, int x, int y) {
    if (state == GLUT_DOWN) x1 = x, y1 = y;
    else x2 = x, y2 = y;
}

#if 0
int main(int, int, int) { this is an old attempt
#endif

int main() {
    glutMouseFunc(mouse);
    glutIdleFunc(bresenham);
    glutMainLoop();
}
