#include <graphics.h>

void midpoint(int cx, int cy, int r) {
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        for (int a = -1; a <= 1; a += 2)
            for (int b = -1; b <= 1; b += 2) putpixel(320 + a * x, 240 + b * y, RED), putpixel(320 + a * y, 240 + b * x, RED);
        p += p < 0 ? 2 * x + 3 : 2 * (x - y--) + 5;
    }
}
