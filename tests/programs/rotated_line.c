#include <graphics.h>

int main() {
    int x = -10, last_x = 13, y = -6, last_y = 8;
    int dx = last_x - x, dy = last_y - y, p = 2 * dy - dx;
    for (; x <= last_x; x++) {
        putpixel(-y, x, WHITE);
        if (p >= 0) y++, p -= 2 * dx;
        p += 2 * dy;
    }
}
