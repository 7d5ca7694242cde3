#include <graphics.h>
#include <stdio.h>

int main(void) {
    int r, h, k;
    scanf("%d", &r);
    scanf("%d%k", &h, &k);
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        for (int a = -1; a <= 1; a += 2)
            for (int b = -1; b <= 1; b += 2) {
                putpixel(h + a * x, k + b * y, WHITE);
                putpixel(h + a * y, k + b * x, WHITE);
            }
        if (p < 0) p += 2 * x + 3;
        else p += 2 * (x - y--) + 5;
    }
}
