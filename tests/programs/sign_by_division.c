#include <graphics.h>
#include <stdlib.h>

void bresenham(int x, int y, int x2, int y2) {
    int dx = x2 - x, dy = y2 - y;
    const int across = dx / abs(dx), down = dy / abs(dy);
    dx = abs(dx), dy = abs(dy);
    for (int error = dx - dy; putpixel(x, y, WHITE), x != x2 || y != y2;) {
        const int twice = 2 * error;
        if (twice > -dy) error -= dy, x += across;
        if (twice < dx) error += dx, y += down;
    }
}
