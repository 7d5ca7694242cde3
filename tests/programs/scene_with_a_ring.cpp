#include <graphics.h>
#include <cmath>

void smallCircle() {
    for (int x = 0, y = 9, p = -8; x <= y; x++) {
        putpixel(400 + x, 400 + y, WHITE);
        if (p < 0) p += 2 * x + 3;
        else p += 2 * (x - y--) + 5;
    }
}

int main() {
    smallCircle();
    int x1 = 20, y1 = 30, x2 = 200, y2 = 90;
    int steps = fmax(fmax(abs(x2 - x1), abs(y2 - y1)), 1);
    for (int i = 0; i <= steps; i++) putpixel(round(x1 + i * (x2 - x1) / (double)steps), round(y1 + i * (y2 - y1) / (double)steps), WHITE);
}
