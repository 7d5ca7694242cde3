#include <graphics.h>

void first_circle(int cx, int cy, int r) {
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        for (int k = 0; k < 8; k++) {
            int across = (k & 4 ? y : x) * (k & 1 ? -1 : 1), up = (k & 4 ? x : y) * (k & 2 ? -1 : 1);
            putpixel(cx + across, cy + up, WHITE);
        }
        if (p >= 0) p -= 2 * --y;
        p += 2 * x + 3;
    }
}

void second_circle(int cx, int cy, int r) {
    for (int x = 0, y = r, p = 1 - r; x < y; x++) {
        for (int k = 0; k < 8; k++) {
            int across = (k & 4 ? y : x) * (k & 1 ? -1 : 1), up = (k & 4 ? x : y) * (k & 2 ? -1 : 1);
            putpixel(cx + across, cy + up, WHITE);
        }
        if (p >= 0) p -= 2 * --y;
        p += 2 * x + 3;
    }
}

int main() { second_circle(100, 100, 50); }
