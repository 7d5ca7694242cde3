#include <graphics.h>
#include <stdlib.h>

void bres(int x, int y, int x2, int y2) {
    int dx = abs(x2 - x), dy = abs(y2 - y), sx = x2 > x ? 1 : -1, sy = y2 > y ? 1 : -1, is_steep = dy > dx;
    int steps = is_steep ? dy : dx, rise = is_steep ? dx : dy;
    float error = (float)rise / steps - 0.5;
    for (int i = 0; i < steps; i++, error += 2 * rise) {
        putpixel(x, y, WHITE);
        for (; error > 0; error -= 2 * steps) is_steep ? (x += sx) : (y += sy);
        is_steep ? (y += sy) : (x += sx);
    }
}
