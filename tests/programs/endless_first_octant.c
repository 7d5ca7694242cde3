#include <graphics.h>

void bresenham(int x, int y, int x2, int y2) {
    int dx = x2 - x, dy = y2 - y, p = 2 * dy - dx;
    for (int i = 0; 0 <= dx; i++, p += 2 * dy) {
        putpixel(x + i, y, WHITE);
        if (p >= 0) y++, p -= 2 * dx;
    }
}
