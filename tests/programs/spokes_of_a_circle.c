#include <graphics.h>
#include <math.h>
#include <stdlib.h>

void dda(int x, int y, int x2, int y2) {
    const int steps = fmax(1, fmax(abs(x2 - x), abs(y2 - y)));
    for (int i = 0; i <= steps; i++) putpixel(lround(x + 1.0 * i * (x2 - x) / steps), lround(y + 1.0 * i * (y2 - y) / steps), 1);
}

void midpoint_circle(int cx, int cy, int r) {
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        dda(cx - x, cy - y, cx + x, cy + y);
        if (p < 0) p += 2 * x + 3;
        else p += 2 * (x - y--) + 5;
    }
}

int main(void) { midpoint_circle(200, 150, 80); }
