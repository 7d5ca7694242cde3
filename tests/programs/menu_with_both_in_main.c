/* Both algorithms are in main. Bresenham does not draw its last pixel. */
#include <graphics.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int main(void) {
    int x1, y1, x2, y2, choice, driver = DETECT, mode;
    printf("Point 1 and point 2: ");
    scanf("%d %d %d %d", &x1, &y1, &x2, &y2);
    printf("1. DDA\n2. Bresenham\nYour choice: ");
    scanf("%d", &choice);
    initgraph(&driver, &mode, "");
    if (choice == 1) {
        int steps = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1);
        double x = x1, y = y1, right = (double)(x2 - x1) / steps, down = (double)(y2 - y1) / steps;
        for (int i = 0; i <= steps; i++) {
            putpixel(round(x), round(y), WHITE);
            x += right;
            y += down;
        }
    } else {
        int dx = abs(x2 - x1), dy = abs(y2 - y1), sx = x2 > x1 ? 1 : -1, sy = y2 > y1 ? 1 : -1;
        int error = dx - dy;
        while (x1 != x2 || y1 != y2) {
            putpixel(x1, y1, WHITE);
            int twice = 2 * error;
            if (twice > -dy) { error -= dy; x1 += sx; }
            if (twice < dx) { error += dx; y1 += sy; }
        }
    }
    return 0;
}
