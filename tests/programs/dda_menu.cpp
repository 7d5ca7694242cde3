#include <graphics.h>
#include <iostream>

int x1, y1, x2, y2;

void line_one() {
    int steps = std::max(abs(x2 - x1), 1);
    for (int i = 0; i <= x2 - x1; i++) putpixel(x1 + i, y1 + 0.5 + 1.0 * i * (y2 - y1) / steps, WHITE);
}

void line_two() {
    int dx = x2 - x1, dy = y2 - y1, error = dx - 2 * dy;
    for (int x = x1, y = y1; x < x2; x++) {
        putpixel(x, y, WHITE);
        if (error < 0) y++, error -= 2 * (dy - dx);
        else error -= 2 * dy;
    }
}

int main() {
    int choice;
    std::cin >> choice >> x1 >> y1 >> x2 >> y2;
    if (choice == 1) line_one();
    else line_two();
}
