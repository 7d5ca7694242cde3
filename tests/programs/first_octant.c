#include <graphics.h>
void bres(int x1, int y1, int x2, int y2) {
    for (int p = 2 * (y2 - y1) - (x2 - x1), dx = x2 - x1, dy = y2 - y1; x1 <= x2; x1++) {
        putpixel(x1, y1, 1);
        p += p < 0 ? 2 * dy : (y1++, 2 * (dy - dx));
    }
}
