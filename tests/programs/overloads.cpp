// Two algorithms share one name. Bresenham's handles only the first octant.
#include <graphics.h>
#include <cmath>

void segment(int x1, int y1, int x2, int y2) {
    double steps = fmax(1, fmax(abs(x2 - x1), abs(y2 - y1)));
    for (int i = 0; i <= steps; i++) putpixel(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps), RED);
}

void segment(int x1, int y1, int x2, int y2, int colour) {
    for (int x = x1, y = y1, p = 2 * (y2 - y1) - (x2 - x1); x <= x2; x++) {
        putpixel(x, y, colour);
        if (p > 0) y++, p -= 2 * (x2 - x1);
        p += 2 * (y2 - y1);
    }
}

int main() {
    segment(10, 10, 90, 40);
    segment(10, 30, 90, 60, BLUE);
}
