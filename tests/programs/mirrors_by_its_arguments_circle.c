#include <graphics.h>
#include <stdio.h>

void turns(int cx, int cy, int x, int y) {
    for (int i = 0; i < 4; i++) {
        const int old_x = x;
        putpixel(cx + x, cy + y, WHITE);
        x = -y, y = old_x;
    }
}

int main(void) {
    int cx, cy, r;
    scanf("%d %d %d", &cx, &cy, &r);
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        turns(cx, cy, x, y);
        turns(cx, cy, y, x);
        p += p < 0 ? 2 * x + 3 : 2 * (x - y--) + 5;
    }
}
