#include <graphics.h>
#include <stdio.h>

int main() {
    int r, cx, cy;
    printf("Radius: centre: ");
    scanf("%d %d %d", &r, &cx, &cy);
    for (int x = 0, y = r, p = 1 - r; x++ <= y;) {
        p += p < 0 ? 2 * x + 1 : 2 * (x - --y) + 1;
        for (int side = 0; side < 4; side++) putpixel(cy + (side & 2 ? -y : y), cx + (side & 1 ? -x : x), WHITE);
        for (int side = 0; side < 4; side++) putpixel(50 + cx + (side & 1 ? -x : x), cy + (side & 2 ? -y : y) - 50, WHITE);
    }
}
