#include <graphics.h>
#include <math.h>
#include <stdlib.h>

void ends(int x1, int y1, int x2, int y2) { putpixel(x1, y1, RED), putpixel(x2, y2, RED); }

void dda(int x1, int y1, int x2, int y2) {
    int steps = fmax(abs(x2 - x1), abs(y2 - y1));
    for (int i = 1; i < steps; i++)
        putpixel(lround(x1 + (double)i * (x2 - x1) / steps), lround(y1 + (double)i * (y2 - y1) / steps), WHITE);
}

int main(void) {
    ends(20, 30, 90, 70);
    dda(20, 30, 90, 70);
}
