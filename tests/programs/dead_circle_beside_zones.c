#include <graphics.h>
#include <stdlib.h>

void drawCircle(int cx, int cy, int r) {
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        for (int side = 0; side < 4; side++) {
            int across = side & 1 ? -1 : 1, up = side & 2 ? -1 : 1;
            putpixel(cx + across * x, cy + up * y, WHITE), putpixel(cx + across * y, cy + up * x, WHITE);
        }
        if (p < 0) p += 2 * x + 3;
        else p += 2 * (x - y--) + 5;
    }
}

void randomLine(void) {
    int dx = 50 + rand() % 50, dy = rand() % 50, y = 0, p = 2 * dy - dx;
    for (int x = 0; x < dx; x++, p += 2 * dy) {
        putpixel(x, y, WHITE);
        if (p > 0) y++, p -= 2 * dx;
    }
}

int main() { randomLine(); }
