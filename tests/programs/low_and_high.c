#include <graphics.h>

void low(int x, int y, int x2, int y2) {
    int dx = x2 - x, dy = abs(y2 - y), p = 2 * dy - dx;
    for (; x <= x2; x++, p += 2 * dy) {
        putpixel(x, y, WHITE);
        if (p > 0) y += y2 > y ? 1 : -1, p -= 2 * dx;
    }
}

void high(int x, int y, int x2, int y2) {
    int dy = y2 - y, dx = abs(x2 - x), p = 2 * dx - dy;
    for (; y <= y2; y++, p += 2 * dx) {
        putpixel(x, y, WHITE);
        if (p > 0) x += x2 > x ? 1 : -1, p -= 2 * dy;
    }
}

void main() {
    int x1 = 10, y1 = 20, x2 = 90, y2 = 50;
    if (abs(y2 - y1) < abs(x2 - x1)) x1 < x2 ? low(x1, y1, x2, y2) : low(x2, y2, x1, y1);
    else y1 < y2 ? high(x1, y1, x2, y2) : high(x2, y2, x1, y1);
}
