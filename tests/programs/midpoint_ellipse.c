#include <graphics.h>

void midpoint(int cx, int cy, int across, int up) {
    for (int x = -across; x <= across; x++) putpixel(cx + x, cy + up * sqrt(1 - 1.0 * x * x / across / across), WHITE);
}
