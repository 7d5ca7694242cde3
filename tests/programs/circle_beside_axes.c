#include <graphics.h>

int main() {
    int cx, cy, x = 0, y;
    scanf("%d%d%d", &cx, &cy, &y);
    for (int i = 0; i < 300; i++) putpixel(i, 0, WHITE), putpixel(0, i, WHITE);
    for (int p = 4 - 2 * y; x <= y;) {
        for (int a = -1; a <= 1; a += 2)
            for (int b = -1; b <= 1; b += 2) putpixel(cx + a * x, cy + b * y, RED), putpixel(cx + a * y, cy + b * x, RED);
        x++;
        if (p < 0) p += 4 * x + 6;
        else y--, p += 4 * (x - y) + 10;
    }
}
