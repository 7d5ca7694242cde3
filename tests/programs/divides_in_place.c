#include <graphics.h>
#include <math.h>

void draw(double x, double y, double x2, double y2) {
    double dx = x2 - x, dy = y2 - y, steps = fmax(fmax(fabs(dx), fabs(dy)), 1);
    dx /= steps;
    dy /= steps;
    for (int i = 0; i <= steps; i++, x += dx, y += dy) putpixel(lround(x), lround(y), WHITE);
}
