#include <graphics.h>

// The two branches are exchanged.
void draw(int x1, int y1, int x2, int y2) {
    double m = (y2 - y1) / (double)(x2 - x1);
    if (m > 1)
        for (int x = x1; x <= x2; x++) putpixel(x, y1 + (x - x1) * m + 0.5, WHITE);
    else
        for (int y = y1; y < y2; y++) putpixel(x1 + (y - y1) / m + 0.5, y, WHITE);
}

int main() {
    draw(10, 10, 200, 300);
    draw(10, 300, 200, 10);
}
