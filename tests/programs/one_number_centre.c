#include <graphics.h>
#include <stdio.h>

int main() {
    int r, middle, x = 0, y, p, turn;
    scanf("%d %d", &r, &middle);
    for (y = r, p = 1 - r; x <= y; x++) {
        for (turn = 0; turn < 4; turn++) {
            int a = turn & 1 ? x : -x, b = turn & 2 ? y : -y;
            putpixel(middle + a, middle + b, WHITE);
            putpixel(middle + b, middle + a, WHITE);
        }
        if (p < 0) p += 2 * x + 3;
        else p += 2 * (x - y--) + 5;
    }
}
