#include <graphics.h>
#include <stdio.h>
#include <stdlib.h>

int main(void) {
    int x, y, x2, y2;
    scanf("%d %d %d %d", &x, &y, &x2, &y2);
    int dx = abs(x2 - x), dy = abs(y2 - y), sx = x < x2 ? 1 : -1, sy = y < y2 ? 1 : -1, error = dx - dy;
    while (!kbhit()) {
        putpixel(x, y, WHITE);
        if (x == x2 && y == y2) break;
        int twice = 2 * error;
        if (twice > -dy) error -= dy, x += sx;
        if (twice < dx) error += dx, y += sy;
    }
}
