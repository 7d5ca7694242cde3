#include <graphics.h>
#include <stdio.h>

int main() {
    int x, y, x2, y2, dx, dy, p, following;
    scanf("%d %d %d %d", &x, &y, &x2, &y2);
    dx = x2 - x, dy = y2 - y, p = 2 * dy - dx;
    if (dx <= 0 || dy / dx > 1) return 0;
    for (; x <= x2; x++) {
        putpixel(x, y, WHITE);
        if (p < 0) {
            following = p + 2 * dy;
        } else {
            following = p + 2 * dy - 2 * dx;
            y++;
        }
        p = following;
    }
}
