#include <graphics.h>

void bresenham(int x, int y, int x2, int y2) {
    const int dx = x2 - x, dy = y2 - y;
    for (int d = 0; x <= x2; d += 2 * dy) {
        if (d > 0) y++, d -= 2 * dx;
        putpixel(++x, y, WHITE);
    }
}
