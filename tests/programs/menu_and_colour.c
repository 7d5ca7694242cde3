#include <graphics.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int main(void) {
    int choice, x, y, x2, y2, colour;
    puts("For Bresenham press 1\nFor DDA press 2");
    scanf("%d %d %d %d %d %d", &choice, &x, &y, &x2, &y2, &colour);
    int dx = abs(x2 - x), dy = abs(y2 - y), steps = dx > dy ? dx : dy, error = dx - dy;
    for (int i = 0; choice == 1 && i <= steps; i++) {
        const int twice = 2 * error;
        putpixel(x, y, colour);
        if (twice > -dy) error -= dy, x += x < x2 ? 1 : -1;
        if (twice < dx) error += dx, y += y < y2 ? 1 : -1;
    }
    double at_x = x, at_y = y, x_step = (double)(x2 - x) / steps, y_step = (double)(y2 - y) / steps;
    for (int i = 0; choice == 2 && i < steps; i++) {
        putpixel(lround(at_x), lround(at_y), colour);
        at_x += x_step;
        at_y += y_step;
    }
}
