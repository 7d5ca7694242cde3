#include <graphics.h>

int main() {
    int x1, y1, x2, y2;
    scanf("%d%d%d%d", &x1, &y1, &x2, &y2);
    for (int i = 0; i < 200 * 200; i++) line(i % 200, i / 200, i % 200 + 1, i / 200);
    int steps = max(1, max(abs(x2 - x1), abs(y2 - y1)));
    for (int i = 0; i <= steps; i++) putpixel(x1 + 0.5 + 1.0 * i * (x2 - x1) / steps, y1 + 0.5 + 1.0 * i * (y2 - y1) / steps, WHITE);
}
