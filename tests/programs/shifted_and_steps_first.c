#include <graphics.h>

void bresenham(int x, int y, int x2, int y2) {
    int dx = x2 - x, dy = y2 - y, p = 2 * dy - dx;
    for (; x <= x2; x++) {
        if (p > 0 && dy < dx) y++, p -= 2 * dx;
        p += 2 * dy;
        putpixel(400 + x, 300 - y, WHITE);
    }
}
