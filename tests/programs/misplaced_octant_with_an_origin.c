#include <graphics.h>

void plot(int x, int y) { putpixel(320 + x, 240 - y, WHITE); }

void circleBres(int xc, int yc, int r) {
    for (int x = 0, y = r, d = 1 - r; x <= y; x++) {
        plot(xc + x, yc + y), plot(xc - x, yc + y), plot(xc + x, yc - y), plot(xc - x, yc - y);
        plot(xc + y, yc + x), plot(xc - y, yc + x), plot(xc + y, yc - x), plot(xc - y, xc - x);
        if (d < 0) d += 2 * x + 3;
        else d += 2 * (x - y--) + 5;
    }
}

int main() { circleBres(0, 0, 100); }
