#include <graphics.h>

int main() {
    int x1, y1, x2, y2;
    float x, y;
    scanf("%d %d %d %d", &x1, &y1, &x2, &y2);
    int steps = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1);
    for (int i = 0; i <= steps; i++, x += 1.0 * (x2 - x1) / steps, y += 1.0 * (y2 - y1) / steps)
        putpixel(x + 0.5, y + 0.5, WHITE);
}
