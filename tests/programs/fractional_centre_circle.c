#include <graphics.h>
#include <math.h>

float cx = 3 / 2.0, cy = 7 / 2.0;

int main() {
    int r = 43;
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        for (int side = 0; side < 4; side++) {
            int across = side & 1 ? -1 : 1, up = side & 2 ? -1 : 1;
            putpixel(round(cx + across * x), round(cy + up * y), WHITE);
            putpixel(round(cx + across * y), round(cy + up * x), WHITE);
        }
        if (p < 0) p += 2 * x + 3;
        else p += 2 * (x - y--) + 5;
    }
}
