#include <graphics.h>
#include <math.h>
#include <stdlib.h>

void spoke(int x1, int y1, int x2, int y2) {
    int steps = fmax(fmax(abs(x2 - x1), abs(y2 - y1)), 1);
    double x = x1, y = y1, across = (x2 - x1) / (double)steps, up = (y2 - y1) / (double)steps;
    for (int i = 0; i <= steps; i++) {
        putpixel(round(x), round(y), WHITE);
        x += across;
        y += up;
    }
}

void rim(int cx, int cy, int r) {
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        for (int side = 0; side < 4; side++) {
            int across = side & 1 ? -1 : 1, up = side & 2 ? -1 : 1;
            putpixel(cx + across * x, cy + up * y, WHITE), putpixel(cx + across * y, cy + up * x, WHITE);
        }
        if (p < 0) p += 2 * x + 3;
        else p += 2 * (x - y--) + 5;
    }
}

int main() { rim(150, 150, 100), spoke(50, 150, 250, 150); }
