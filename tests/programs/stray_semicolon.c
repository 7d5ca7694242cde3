#include <graphics.h>

int main() {
    int x, y, x2, y2;
    scanf("%d%d%d%d", &x, &y, &x2, &y2);
    int dx = x2 - x, dy = y2 - y, p = 2 * dy - dx;
    putpixel(x, y, WHITE);
    while (x < x2);
    {
        x++;
        if (p >= 0) y++, p -= 2 * dx;
        p += 2 * dy;
        putpixel(x, y, WHITE);
    }
}
