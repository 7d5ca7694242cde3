#include <graphics.h>
#include <math.h>
#include <stdlib.h>

void dda(int x1, int y1, int x2, int y2) {
    int steps = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1);
    putpixel(x1, y1, WHITE);
    for (int i = 1; i <= steps; i++)
        putpixel(round(x1 + (double)i * (x2 - x1) / steps), round(y1 + (double)i * (y2 - y1) / steps), WHITE);
}
