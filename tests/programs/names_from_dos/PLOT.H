#include <graphics.h>

void plot(int x, int y) { putpixel(320 + x, 240 - y, WHITE); }
