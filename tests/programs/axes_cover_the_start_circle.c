#include <graphics.h>
#include <stdio.h>

int main() {
    int r;
    scanf("%d", &r);
    for (int i = -200; i <= 200; i++) putpixel(320 + i, 240, RED), putpixel(320, 240 + i, RED);
    for (int x = 0, y = r, d = 1 - r; x < y;) {
        if (d < 0) d += 2 * x + 3;
        else d += 2 * (x - y--) + 5;
        for (int i = 0; i < 4 && (i > 0 || ++x <= y); i++) {
            const int across = i % 2 ? 1 : -1, down = i / 2 ? 1 : -1;
            putpixel(320 + across * x, 240 + down * y, WHITE), putpixel(320 + across * y, 240 + down * x, WHITE);
        }
    }
}
