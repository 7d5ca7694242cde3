#include <graphics.h>

void bresenham(int x1, int y1, int x2, int y2) {
    int dx = abs(x2 - x1), dy = -abs(y2 - y1), error = dx + dy;
    for (;;) {
        putpixel(x1, y1, WHITE);
        if (x1 == x2 && y1 == y2) break;
        int twice = 2 * error;
        if (twice >= dy) error += dy, x1 += x2 > x1 ? 1 : -1;
        if (twice <= dx) error += dx, y1 += y2 > y1 ? 1 : -1;
    }
}

int main() {
    int x1, y1, x2, y2;
    scanf("%d %d %d %d", &x1, &y1, &x2, &y2);
    bresenham(x1, y1, x2, y2);
    for (int i = 0; i < 81; i++)
        if (hypot(i % 9 - 4, i / 9 - 4) <= 4) putpixel(x2 + i % 9 - 4, y2 + i / 9 - 4, RED);
}
