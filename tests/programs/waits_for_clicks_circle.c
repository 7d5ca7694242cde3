#include <graphics.h>
#include <math.h>

int main() {
    int cx, cy, ex, ey, x = 0, y, p, side;
    while (!ismouseclick(WM_LBUTTONDOWN)) delay(10);
    getmouseclick(WM_LBUTTONDOWN, cx, cy);
    while (!ismouseclick(WM_LBUTTONDOWN)) delay(10);
    getmouseclick(WM_LBUTTONDOWN, ex, ey);
    y = sqrt((ex - cx) * (ex - cx) + (ey - cy) * (ey - cy));
    for (p = 1 - y; x <= y; x++) {
        for (side = 0; side < 4; side++) {
            int across = side & 1 ? -1 : 1, up = side & 2 ? -1 : 1;
            putpixel(cx + across * x, cy + up * y, WHITE);
            putpixel(cx + across * y, cy + up * x, WHITE);
        }
        if (p < 0) p += 2 * x + 3;
        else p += 2 * (x - y--) + 5;
    }
}
