#include <graphics.h>

void bresenham(int x1, int y1, int x2, int y2) {
    int dx = x2 - x1, dy = y2 - y1, p = 2 * dy - dx;
    for (int x = x1, y = y2; x <= x2; x++, p += 2 * dy) {
        putpixel(x, y, WHITE);
        if (p >= 0) y++, p -= 2 * dx;
    }
}
