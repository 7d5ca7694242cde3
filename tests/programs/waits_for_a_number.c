#include <graphics.h>
#include <stdio.h>

int main() {
    int cx = 150, cy = 120, r = 50, key;
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        for (int k = 0; k < 8; k++)
            putpixel(cx + (k & 4 ? y : x) * (k & 1 ? -1 : 1), cy + (k & 4 ? x : y) * (k & 2 ? -1 : 1), WHITE);
        if (p >= 0) p -= 2 * --y;
        p += 2 * x + 3;
    }
    scanf("%d", &key);
}
