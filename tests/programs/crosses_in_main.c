#include <graphics.h>

int main() {
    int x1, y1, x2, y2;
    scanf("%d %d %d %d", &x1, &y1, &x2, &y2);
    for (int i = -3; i <= 3; i++) putpixel(x1 + i, y1, RED), putpixel(x1, y1 + i, RED), putpixel(x2 + i, y2 + i, RED);
    int dx = abs(x2 - x1), dy = -abs(y2 - y1), error = dx + dy;
    for (;;) {
        putpixel(x1, y1, WHITE);
        if (x1 == x2 && y1 == y2) break;
        int twice = 2 * error;
        if (twice >= dy) error += dy, x1 += x2 > x1 ? 1 : -1;
        if (twice <= dx) error += dx, y1 += y2 > y1 ? 1 : -1;
    }
}
