#include <graphics.h>

int points[][2];

void dda(int x1, int y1, int x2, int y2) {
    int steps = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1), i;
    for (i = 0; i <= steps; i++) {
        points[i][0] = x1 + 0.5 + (i ? 1.0 * i * (x2 - x1) / steps : 0);
        points[i][1] = y1 + 0.5 + (i ? 1.0 * i * (y2 - y1) / steps : 0);
    }
    for (i = 0; i <= steps; i++) putpixel(points[i][0], points[i][1], WHITE);
}
