#include <graphics.h>

void bresenham(int x1, int y1, int x2, int y2) {
    int dx = x2 - x1, dy = abs(y2 - y1), step = y2 > y1 ? 1 : -1, is_steep = dy > dx;
    int longer = is_steep ? dy : dx, shorter = is_steep ? dx : dy, p = 2 * shorter - longer;
    for (int k = 0; k <= longer; k++) {
        putpixel(x1, y1, WHITE);
        if (is_steep || p > 0) y1 += step;
        if (!is_steep || p > 0) x1++;
        if (p > 0) p -= 2 * longer;
        p += 2 * shorter;
    }
}

int main(void) {
    int x1 = 20, y1 = 30, x2 = 120, y2 = 80;
    if (x1 <= x2) bresenham(x1, y1, x2, y2);
    else bresenham(x2, y2, x1, y1);
}
