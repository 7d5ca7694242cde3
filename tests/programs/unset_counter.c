#include <graphics.h>
void dda(int x1, int y1, int x2, int y2) {
    int count, steps = fmax(abs(x2 - x1), abs(y2 - y1));
    for (; count <= steps; count++)
        putpixel(lround(x1 + 1.0 * count * (x2 - x1) / (steps + !steps)), lround(y1 + 1.0 * count * (y2 - y1) / (steps + !steps)), 1);
}
