#include <graphics.h>
#include <iostream>

int main() {
    int xc, yc, r;
    char comma;
    std::cin >> r >> xc >> comma >> yc;
    for (int x = 0, y = r, d = 1 - r; x <= y; x++) {
        putpixel(xc + x, yc + y, 1), putpixel(xc - x, yc + y, 1), putpixel(xc + x, yc - y, 1), putpixel(xc - x, yc - y, 1);
        putpixel(xc + y, yc + x, 1), putpixel(xc - y, yc + x, 1), putpixel(xc + y, yc - x, 1), putpixel(xc - y, yc - x, 1);
        if (d < 0) d += 2 * x + 3;
        else d += 2 * x + 5, y++;
    }
}
