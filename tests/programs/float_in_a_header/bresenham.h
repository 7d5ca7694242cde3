#include <graphics.h>
#include <stdlib.h>

void bresenham(int x, int y, int x2, int y2) {
    int dx = abs(x2 - x), dy = abs(y2 - y), sx = x < x2 ? 1 : -1, sy = y < y2 ? 1 : -1;
    float error = dx - dy;
    for (putpixel(x, y, 1); x != x2 || y != y2; putpixel(x, y, 1)) {
        int twice = 2 * error;
        if (twice > -dy) error -= dy, x += sx;
        if (twice < dx) error += dx, y += sy;
    }
}
