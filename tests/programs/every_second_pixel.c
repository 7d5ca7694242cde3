#include <graphics.h>
#include <math.h>

void dda(int x1, int y1, int x2, int y2) {
    int steps = fmax(fabs(x2 - x1), fabs(y2 - y1));
    for (int i = 2; i <= steps; i += 2)
        putpixel(round(x1 + 1.0 * i * (x2 - x1) / steps), round(y1 + 1.0 * i * (y2 - y1) / steps), WHITE);
}
