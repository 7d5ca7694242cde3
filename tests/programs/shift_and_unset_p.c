#include <graphics.h>

int p;

void bresenham(int x, int y, int x2, int y2) {
    int dx = x2 - x, dy = y2 - y;
    for (; x <= x2; x++) {
        putpixel(x, getmaxy() - y, WHITE);
        if (p >= 0) y++, p -= 2 * dx;
        p += 2 * dy;
    }
}
