#include <graphics.h>

void upper_half(int cx, int cy, int r) {
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        putpixel(cx + x, cy - y, 15), putpixel(cx - x, cy - y, 15), putpixel(cx + y, cy - x, 15), putpixel(cx - y, cy - x, 15);
        p += p < 0 ? 2 * x + 3 : 2 * (x - y--) + 5;
    }
}

void lower_half(int cx, int cy, int r) {
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        putpixel(cx + x, cy + y, 15), putpixel(cx - x, cy + y, 15), putpixel(cx + y, cy + x, 15), putpixel(cx - y, cy + x, 15);
        p += p < 0 ? 2 * x + 3 : 2 * (x - y--) + 5;
    }
}

int main(void) {
    upper_half(200, 150, 50);
    lower_half(200, 150, 50);
}
