#include <graphics.h>
#include <math.h>
#include <stdlib.h>

void dda(int x1, int y1, int x2, int y2) {
    int steps = fmax(abs(x2 - x1), abs(y2 - y1));
    if (x1 == x2) line(x1, y1, x2, y2);
    for (int i = 0; x1 != x2 && i <= steps; i++)
        putpixel(lround(x1 + (double)i * (x2 - x1) / steps), lround(y1 + (double)i * (y2 - y1) / steps), WHITE);
}
