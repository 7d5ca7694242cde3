#include <constream.h>
#include <graphics.h>

void main() {
    float x = 10, y = 100, x2 = 50, y2 = 50;
    float dx = x2 - x, dy = y2 - y;
    int steps = fabs(dx) >= fabs(dy) ? dx : dy;
    for (int i = 0; i <= steps; i++) {
        putpixel(x + 0.5, y + 0.5, WHITE);
        x += dx / steps, y += dy / steps;
    }
    cout << flush;
}
