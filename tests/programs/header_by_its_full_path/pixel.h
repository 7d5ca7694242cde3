#include <graphics.h>
#include <math.h>
#include <stdlib.h>

void pixel(double x, double y) { putpixel(lround(x), lround(y), WHITE); }
