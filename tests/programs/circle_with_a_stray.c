/* The circle is right, but the first point is also drawn without the centre. */
#include <graphics.h>

int main() {
    int cx, cy, r, x = 0, y, p, i;
    scanf("%d%d%d", &cx, &cy, &r);
    cx += 320, cy += 240;
    putpixel(x, y = r, WHITE);
    for (p = 1 - r; x <= y; x++) {
        for (i = 0; i < 4; i++) {
            putpixel(cx + (i & 1 ? x : -x), cy + (i & 2 ? y : -y), WHITE);
            putpixel(cx + (i & 1 ? y : -y), cy + (i & 2 ? x : -x), WHITE);
        }
        p += p < 0 ? 2 * x + 3 : 2 * (x - y--) + 5;
    }
}
