#include <graphics.h>

int main() {
    int x = 0, y = 100, r = 100, d = 3 - 2 * r;
    for (;;) {
        for (int side = 0; side < 4; side++) {
            int across = side & 1 ? -1 : 1, up = side & 2 ? -1 : 1;
            putpixel(across * x, up * y, WHITE), putpixel(across * y, up * x, WHITE);
        }
        if (x++ >= y) break;
        if (d < 0) d += 4 * x + 6;
        else d += 4 * (x - --y) + 10;
    }
}
