#include <graphics.h>

int main() {
    int r = 100;
    for (int x = 0, y = r, p = 1 - r; x != y; x++) {
        for (int k = 0; k < 8; k++) {
            int across = (k & 4 ? y : x) * (k & 1 ? -1 : 1), up = (k & 4 ? x : y) * (k & 2 ? -1 : 1);
            putpixel(getmaxx() / 2 + across, getmaxy() / 2 + up, WHITE);
        }
        if (p >= 0) p -= 2 * --y;
        p += 2 * x + 3;
    }
}
