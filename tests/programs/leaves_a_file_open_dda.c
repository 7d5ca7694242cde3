/* A process cannot keep a file open for each of a thousand cases. */
#include <graphics.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int main() {
    int x1, y1, x2, y2, steps, i;
    for (i = 0; i < 2; i++)
        if (!fopen("log.txt", "w")) return 1;
    scanf("%d %d %d %d", &x1, &y1, &x2, &y2);
    steps = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1);
    for (i = 0; i <= steps; i++) {
        double part = steps == 0 ? 0 : (double)i / steps;
        putpixel(round(x1 + part * (x2 - x1)), round(y1 + part * (y2 - y1)), WHITE);
    }
    return 0;
}
