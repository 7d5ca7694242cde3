#include <graphics.h>

#define DOT(x, y) putpixel(x, y, WHITE)
