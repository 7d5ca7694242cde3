#include <graphics.h>

int main() {
    int x1, y1, x2, y2;
    while (!ismouseclick(WM_LBUTTONDOWN)) {}
    getmouseclick(WM_LBUTTONDOWN, x1, y1);
    while (!ismouseclick(WM_RBUTTONDOWN)) {}
    getmouseclick(WM_RBUTTONDOWN, x2, y2);
    int dx = abs(x2 - x1), dy = -abs(y2 - y1), error = dx + dy;
    for (;;) {
        putpixel(x1, y1, WHITE);
        if (x1 == x2 && y1 == y2) break;
        int twice = 2 * error;
        if (twice >= dy) error += dy, x1 += x2 > x1 ? 1 : -1;
        if (twice <= dx) error += dx, y1 += y2 > y1 ? 1 : -1;
    }
}
