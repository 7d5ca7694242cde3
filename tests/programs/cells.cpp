#include <GL/glut.h>
void cell(int x, int y) {
    for (int i = 0; i < 25; i++) glVertex2i(5 * x + i % 5, 5 * y + i / 5);
}
void bres(int x1, int y1, int x2, int y2) {
    int dx = abs(x2 - x1), dy = abs(y2 - y1), sx = x1 < x2 ? 1 : -1, sy = y1 < y2 ? 1 : -1;
    int x = x1, y = y1, error = dx - dy;
    for (;;) {
        cell(x, y);
        if (x == x2 && y == y2) break;
        int doubled = 2 * error;
        if (doubled > -dy) error -= dy, x += sx;
        if (doubled < dx) error += dx, y += sy;
    }
}
