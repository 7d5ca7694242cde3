#include <graphics.h>

void bresenham(int x, int y, int dx, int dy) {
    int p = 2 * dy - dx;
    if (dy < dx) {
        putpixel(x, y, WHITE);
    }
    if (dy > dx) {
