#include <graphics.h>

void drawLine(int x, int y, int x2, int y2) {
    const int dx = x2 - x, dy = y2 - y;
    for (int p = 2 * dy - dx; x <= x2; x++) {
        putpixel(x, y, WHITE);
        if (p >= 0) y++, p -= 2 * dx;
        p += 2 * dy;
    }
}

void drawCircle(int cx, int cy, int r) {
    for (int x = 0, y = r, d = 1 - r; x <= y; x++) {
        for (int i = 0; i < 4; i++) {
            const int across = i % 2 ? 1 : -1, up = i / 2 ? 1 : -1;
            putpixel(cx + across * x, cy + up * y, WHITE), putpixel(cx + across * y, cy + up * x, WHITE);
        }
        if (d < 0) d += 2 * x + 3;
        else d += 2 * (x - y--) + 5;
    }
}

int main() {
    drawCircle(200, 200, 50);
    drawLine(10, 10, 90, 40);
}
