#include <graphics.h>

void ring(int cx, int cy, int r) {
    int y = r, p = 3 - 2 * r;
    for (int x = 0; x <= y; x++) {
        if (p >= 0) {
            y--;
            p += 4 * (x - y) + 10;
        } else {
            p += 4 * x + 6;
        }
        for (int a = -1; a <= 1; a += 2)
            for (int b = -1; b <= 1; b += 2) {
                putpixel(cx + a * x, cy + b * y, WHITE);
                putpixel(cx + a * y, cy + b * x, WHITE);
            }
    }
}
