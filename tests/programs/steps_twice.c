#include <graphics.h>

void drawline(int x, int y, int x2, int y2) {
    int dx = x2 - x, dy = y2 - y, p = 2 * dy - dx;
    while (x < x2) {
        putpixel(x, y, WHITE);
        if (p >= 0) x++, y++, p -= 2 * dx;
        p += 2 * dy;
        x++;
    }
}

int main() {
    int driver = DETECT, mode, x1 = 100, y1 = 200, x2 = 150, y2 = 230;
    initgraph(&driver, &mode, "");
    drawline(x1, y1, x2, y2);
}
