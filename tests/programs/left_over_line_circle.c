#include <graphics.h>

void segment(int x1, int y1, int x2, int y2) {
    int steps = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1);
    for (int k = 0; k <= steps; k++) {
        double part = steps ? (double)k / steps : 0;
        putpixel(round(x1 + part * (x2 - x1)), round(y1 + part * (y2 - y1)), WHITE);
    }
}

void midpoint_circle(int r) {
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        putpixel(x, y, WHITE), putpixel(y, x, WHITE);
        if (p < 0) p += 2 * x + 3;
        else p += 2 * (x - y--) + 5;
    }
}

int main(void) {
    midpoint_circle(100), midpoint_circle(200);
}
