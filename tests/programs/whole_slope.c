#include <graphics.h>
#include <math.h>

void dda(int x1, int y1, int x2, int y2) {
    int slope = x1 == x2 ? 99 : (y2 - y1) / (x2 - x1);
    putpixel(x1, y1, WHITE);
    if (slope == 0) return;
    for (int y = fmin(y1, y2); y <= fmax(y1, y2) && y1 != y2; y++)
        putpixel(round(x1 + 1.0 * (y - y1) * (x2 - x1) / (y2 - y1)), y, WHITE);
}
