#include <graphics.h>
#include <math.h>
#include <stdlib.h>

void dda(int x1, int y1, int x2, int y2) {
    int steps = fmax(1, fmax(abs(x2 - x1), abs(y2 - y1)));
    for (int i = 0; i <= steps; i++)
        putpixel(round(x1 + 0.5 + (double)i * (x2 - x1) / steps), round(y1 + 0.5 + (double)i * (y2 - y1) / steps), WHITE);
}
