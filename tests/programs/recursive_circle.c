#include <graphics.h>

int cx = 200, cy = 150;

void midpoint(int x, int y, int p) {
    if (x > y) return;
    for (int i = 0; i < 4; i++) {
        int sx = i & 1 ? -1 : 1, sy = i & 2 ? -1 : 1;
        putpixel(cx + sx * x, cy + sy * y, WHITE), putpixel(cx + sx * y, cy + sy * x, WHITE);
    }
    if (p < 0) midpoint(x + 1, y, p + 2 * x + 3);
    else midpoint(x + 1, y - 1, p + 2 * (x - y) + 5);
}

int main(void) {
    int r = 50;
    midpoint(0, r, 1 - r);
}
