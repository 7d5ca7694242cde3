#include <graphics.h>
void bresenham(int x1, int y1, int x2, int y2) {
    int dx = abs(x2 - x1), dy = abs(y2 - y1), sx = x1 < x2 ? 1 : -1, sy = y1 < y2 ? 1 : -1;
    int x = x1, y = y1, error = dx - dy;
    for (;;) {
        putpixel(x, y, WHITE);
        if (x == x2 && y == y2) break;
        int doubled = 2 * error;
        if (doubled > -dy) error -= dy, x += sx;
        if (doubled < dx) error += dx, y += sy;
    }
}
int main() { bresenham(5, 5, 80, 30); }
