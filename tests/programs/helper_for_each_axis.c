#include <graphics.h>

void shallow(int x1, int y1, int x2, int y2) {
    for (int x = x1 < x2 ? x1 : x2; x <= x1 || x <= x2; x++) putpixel(x, y1 + 1.0 * (x - x1) * (y2 - y1) / (x2 - x1), 1);
}

void steep(int x1, int y1, int x2, int y2) {
    for (int y = y1 < y2 ? y1 : y2; y <= y1 || y <= y2; y++) putpixel(x1 + 1.0 * (y - y1) * (x2 - x1) / (y2 - y1), y, 1);
}

void segment(int x1, int y1, int x2, int y2) {
    if (x1 == x2 && y1 == y2) putpixel(x1, y1, 1);
    else (abs(x2 - x1) >= abs(y2 - y1) ? shallow : steep)(x1, y1, x2, y2);
}
