#include <graphics.h>

void midpoint_circle(int cx, int cy, int r) {
    setviewport(cx, cy, getmaxx(), getmaxy(), 0);
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        for (int i = 0; i < 4; i++) {
            int sx = i & 1 ? -1 : 1, sy = i & 2 ? -1 : 1;
            putpixel(sx * x, sy * y, WHITE), putpixel(sx * y, sy * x, WHITE);
        }
        p += p < 0 ? 2 * x + 3 : 2 * (x - y--) + 5;
    }
}
