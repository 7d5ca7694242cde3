#include <graphics.h>

int main() {
    int x = 50, y = 50, x2 = 100, y2 = 80;
    int steps = abs(x2 - x) > abs(y2 - y) ? abs(x2 - x) : abs(y2 - y);
    int x_step = steps ? (x2 - x) / steps : 0, y_step = steps ? (y2 - y) / steps : 0;
    for (int i = 0; i <= steps; i++) putpixel(x + i * x_step, y + i * y_step, WHITE);
}
