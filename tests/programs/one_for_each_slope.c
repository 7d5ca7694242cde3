/* Both functions are always called, and each draws only its own slopes. They are one algorithm.
   The timer is not a part of it. */
#include <graphics.h>
#include <time.h>

int ax, ay, bx, by;

void bres_shallow() {
    int across = abs(bx - ax), down = abs(by - ay), p = 2 * down - across, x = ax, y = ay, i;
    double seconds = clock() / (double)CLOCKS_PER_SEC;
    for (i = 0; across >= down && i <= across; i++, x += ax < bx ? 1 : -1) {
        putpixel(x, y, WHITE);
        if (p > 0) y += ay < by ? 1 : -1, p -= 2 * across;
        p += 2 * down;
    }
}

void bres_steep() {
    int across = abs(bx - ax), down = abs(by - ay), p = 2 * across - down, x = ax, y = ay, i;
    for (i = 0; across < down && i <= down; i++, y += ay < by ? 1 : -1) {
        putpixel(x, y, WHITE);
        if (p > 0) x += ax < bx ? 1 : -1, p -= 2 * down;
        p += 2 * across;
    }
}

int main() {
    scanf("%d%d%d%d", &ax, &ay, &bx, &by);
    bres_shallow();
    bres_steep();
}
