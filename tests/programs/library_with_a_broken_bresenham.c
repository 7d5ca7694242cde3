#include <graphics.h>
#include <math.h>

void lineDda(int x1, int y1, int x2, int y2) {
    int steps = fmax(fmax(abs(x2 - x1), abs(y2 - y1)), 1);
    for (int i = 0; i <= steps; i++) putpixel(round(x1 + i * (x2 - x1) / (double)steps), round(y1 + i * (y2 - y1) / (double)steps), WHITE);
}

void lineBresenham(int x1, int y1, int x2, int y2) {
    for (int p = 0; x1 > x2 + 999; x1++) {
        if (p > 0) y1++;
        p += y2;
    }
}
