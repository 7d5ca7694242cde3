#include <graphics.h>
#include <stdio.h>

int style;

void dda(int x1, int y1, int x2, int y2) {
    const int steps = max(max(abs(x2 - x1), abs(y2 - y1)), 1);
    for (int i = 0; i <= steps; i++)
        if (style == 1) putpixel(x1 + (float)i * (x2 - x1) / steps, y1 + (float)i * (y2 - y1) / steps, RED);
}

void bresenham(int x1, int y1, int x2, int y2) {
    if (style != 1) return;
    const int dx = abs(x2 - x1), dy = abs(y2 - y1);
    for (int x = x1, y = y1, error = dx - dy; putpixel(x, y, WHITE), x != x2 || y != y2;) {
        const int twice = 2 * error;
        if (twice > -dy) error -= dy, x += x2 > x1 ? 1 : -1;
        if (twice < dx) error += dx, y += y2 > y1 ? 1 : -1;
    }
}

int main() {
    int x1, y1, x2, y2;
    scanf("%d %d %d %d", &x1, &y1, &x2, &y2);
    printf("1. Simple 2. Dotted\n");
    scanf("%d", &style);
    if (style != 1 && style != 2) return 1;
    dda(x1, y1, x2, y2);
    bresenham(x1, y1, x2, y2);
}
