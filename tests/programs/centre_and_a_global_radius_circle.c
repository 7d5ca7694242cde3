#include <graphics.h>

int radius = 10;

void ring(int cx, int cy) {
    int x = 0, y = radius, p = 1 - radius, side;
    for (; x <= y; x++) {
        for (side = 0; side < 4; side++) {
            int across = side & 1 ? -1 : 1, up = side & 2 ? -1 : 1;
            putpixel(cx + across * x, cy + up * y, WHITE);
            putpixel(cx + across * y, cy + up * x, WHITE);
        }
        if (p < 0) p += 2 * x + 3;
        else p += 2 * (x - y--) + 5;
    }
}
