#include <graphics.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int count;

void plot(int x, int y) {
    if (count++ % 40 < 20) putpixel(x, y, WHITE);
}

int main(void) {
    int x1, y1, x2, y2;
    scanf("%d %d %d %d", &x1, &y1, &x2, &y2);
    for (int x = 0; x < 600; x++) putpixel(x, 400, RED);
    int steps = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1);
    for (int i = 0; i <= steps; i++) {
        double part = steps ? (double)i / steps : 0;
        plot(lround(x1 + part * (x2 - x1)), lround(y1 + part * (y2 - y1)));
    }
}
