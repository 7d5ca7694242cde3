#include <graphics.h>
#include <stdio.h>

int main(void) {
    int x, y, x2, y2, next;
    scanf("%d %d %d %d", &x, &y, &x2, &y2);
    int dx = x2 - x, dy = y2 - y, p = 2 * dy - dx;
    printf("The slope is %f", (double)dy / dx);
    for (; x <= x2; x++) {
        putpixel(x, y, WHITE);
        if (p < 0) next = p + 2 * dy;
        else next = p + 2 * dy - 2 * dx, y++;
    }
}
