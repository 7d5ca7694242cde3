#include <graphics.h>
#include <stdio.h>

int main() {
    int x, y, x2, y2;
    scanf("%d %d %d %d", &x, &y, &x2, &y2);
    int dx = x2 - x, dy = y2 - y;
    int m = dy / (dx + 1000);
    for (int p = 2 * dy - dx; x <= x2; x++) {
        putpixel(x, y, WHITE);
        if (p >= 0) y++, p -= 2 * dx;
        p += 2 * dy;
    }
}
