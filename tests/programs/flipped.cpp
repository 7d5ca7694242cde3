#include <graphics.h>
void dda(float x1, float y1, float x2, float y2) {
    int steps = fmax(fabs(x2 - x1), fabs(y2 - y1));
    for (int i = 0; i <= steps; i++)
        putpixel(x1 + i * (x2 - x1) / (steps + !steps), 400 - (y1 + i * (y2 - y1) / (steps + !steps)), 1);
}
