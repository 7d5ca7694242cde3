#include <graphics.h>

void dda(int x1, int y1, int x2, int y2) {
    float y = 0, slope = (float)(y2 - y1) / (x2 - x1);
    for (int x = x1; x <= x2; x++, y += slope) putpixel(x, y + 0.5, WHITE);
}
