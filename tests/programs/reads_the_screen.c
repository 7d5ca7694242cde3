#include <graphics.h>

void bresenham(int x1, int y1, int x2, int y2) {
    struct arccoordstype unused;
    int dx = abs(x2 - x1), dy = -abs(y2 - y1), error = dx + dy;
    for (;;) {
        do putpixel(x1, y1, RED); while (getpixel(x1, y1) != RED);
        if (x1 == x2 && y1 == y2) break;
        int twice = 2 * error;
        if (twice >= dy) error += dy, x1 += x2 > x1 ? 1 : -1;
        if (twice <= dx) error += dx, y1 += y2 > y1 ? 1 : -1;
    }
}
