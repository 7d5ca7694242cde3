#include <graphics.h>

void dda(int x1, int y1, int x2, int y2) {
    int steps = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1), x = x1, y = y1;
    putpixel(x1, y1, RED);
    putpixel(x2, y2, RED);
    for (int i = 1; i <= steps; i++) {
        int next_x = x1 + 0.5 + 1.0 * i * (x2 - x1) / steps, next_y = y1 + 0.5 + 1.0 * i * (y2 - y1) / steps;
        line(x, y, next_x, next_y);
        x = next_x, y = next_y;
    }
}
