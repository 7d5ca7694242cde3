#include <GL/glut.h>
#include <stdlib.h>

void bresenham(int u, int v, int u2, int v2, int is_steep, int falls) {
    int du = u2 - u, dv = abs(v2 - v), p = 2 * dv - du;
    glBegin(GL_POINTS);
    for (; u <= u2; u++, p += 2 * dv) {
        glVertex2i(is_steep ? v : u, is_steep ? u : v);
        if (p >= 0) v += falls ? -1 : 1, p -= 2 * du;
    }
    glEnd();
}

void mouse(int button, int state, int x, int y) {
    static int clicks, a, b;
    if (state != GLUT_DOWN) return;
    if (clicks++ == 0) {
        a = x, b = y;
        return;
    }
    int is_steep = abs(y - b) > abs(x - a), t;
    if (is_steep ? y < b : x < a) t = a, a = x, x = t, t = b, b = y, y = t;
    if (!is_steep && y >= b) bresenham(a, b, x, y, 0, 0);
    else if (!is_steep) bresenham(a, b, x, y, 0, 1);
    else if (x >= a) bresenham(b, a, y, x, 1, 0);
    else bresenham(b, a, y, x, 1, 1);
}

int main(void) {
    glutMouseFunc(mouse);
    glutMainLoop();
}
