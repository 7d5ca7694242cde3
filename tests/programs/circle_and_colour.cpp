#include <graphics.h>
void round_one(int cx, int cy, int r, int paint) {
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        for (int k = 0; k < 8; k++) {
            int u = (k & 4 ? y : x) * (k & 1 ? -1 : 1), v = (k & 4 ? x : y) * (k & 2 ? -1 : 1);
            putpixel(cx + u, cy + v, paint);
        }
        if (p >= 0) p -= 2 * --y;
        p += 2 * x + 3;
    }
}
