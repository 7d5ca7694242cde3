#include <GL/glut.h>
int clicks, x1, y1, x2, y2;
void show() {
    int dx = abs(x2 - x1), dy = abs(y2 - y1), sx = x1 < x2 ? 1 : -1, sy = y1 < y2 ? 1 : -1;
    int x = x1, y = y1, error = dx - dy;
    glBegin(GL_POINTS);
    for (;;) {
        glVertex2i(x, y);
        if (x == x2 && y == y2) break;
        int doubled = 2 * error;
        if (doubled > -dy) error -= dy, x += sx;
        if (doubled < dx) error += dx, y += sy;
    }
    glEnd();
}
void click(int button, int state, int x, int y) {
    if (state == GLUT_DOWN) clicks++ ? (x2 = x, y2 = 480 - y) : (x1 = x, y1 = 480 - y);
}
int main() { glutMouseFunc(click); glutDisplayFunc(show); glutMainLoop(); }
