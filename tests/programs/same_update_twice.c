#include <graphics.h>

void bresenham(int x, int y, int x2, int y2) {
    int dx = x2 - x, dy = y2 - y, p = 2 * (dy - dx);
    for (; x <= x2; x++) {
        putpixel(x, y, WHITE);
        if (p >= 0) y++;
        p += 2 * (dy - dx);
    }
}
