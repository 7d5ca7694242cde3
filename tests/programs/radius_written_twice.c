#include <graphics.h>

int main() {
    int cx = 100, cy = 120, y = 50, r = 50, x = 0, p = 1 - r;
    for (; x <= y; x++) {
        for (int a = -1; a <= 1; a += 2)
            for (int b = -1; b <= 1; b += 2) putpixel(cx + a * x, cy + b * y, RED), putpixel(cx + a * y, cy + b * x, RED);
        if (p < 0) p += 2 * x + 3;
        else p += 2 * (x - y--) + 5;
    }
}
