#include <graphics.h>
#include <math.h>
#include <stdio.h>

int cx, cy, r;

void midpoint_circle(void) {
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        for (int k = 0; k < 8; k++)
            putpixel(cx + (k & 4 ? y : x) * (k & 1 ? -1 : 1), cy + (k & 4 ? x : y) * (k & 2 ? -1 : 1), WHITE);
        if (p >= 0) p -= 2 * --y;
        p += 2 * x + 3;
    }
}

int main() {
    int count;
    scanf("%d %d %d %d", &cx, &cy, &r, &count);
    for (float angle; count > 0; count--) {
        scanf("%f", &angle);
        line(cx, cy, cx + r * cos(angle), cy + r * sin(angle));
    }
    midpoint_circle();
}
