#include <graphics.h>
#include <math.h>
#include <stdlib.h>

int main(void) {
    initwindow(800, 600);
    int x1 = 10, y1 = 20, x2 = getmaxx(), y2 = getmaxy();
    int steps = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1);
    for (int i = 0; i <= steps; i++) {
        double part = steps ? (double)i / steps : 0;
        putpixel(lround(x1 + part * (x2 - x1)), lround(y1 + part * (y2 - y1)), WHITE);
    }
}
