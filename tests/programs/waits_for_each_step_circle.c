#include <graphics.h>
#include <stdio.h>

int main(void) {
    int cx, cy, r;
    scanf("%d %d %d", &cx, &cy, &r);
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        for (int i = 0; i < 4; i++) {
            int sx = i & 1 ? -1 : 1, sy = i & 2 ? -1 : 1;
            putpixel(cx + sx * x, cy + sy * y, WHITE), putpixel(cx + sx * y, cy + sy * x, WHITE);
        }
        if (getch() == 27) break;
        p += p < 0 ? 2 * x + 3 : 2 * (x - y--) + 5;
    }
}
