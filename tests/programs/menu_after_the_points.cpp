#include <graphics.h>
#include <iostream>

struct Line {
    int x1, y1, x2, y2, dx, dy;

    void show(int) {
        for (int i = 0; i <= dx; i++) putpixel(x1 + i, y1 + 0.5 + 1.0 * i * dy / dx, WHITE);
    }

    void show(double) {
        for (int x = x1, y = y1, p = 2 * dy - dx; x < x1 + dx; x++, p += 2 * dy) {
            putpixel(x, y, WHITE);
            if (p >= 0) y++, p -= 2 * dx;
        }
    }
};

int main() {
    Line line;
    int choice;
    std::cin >> line.x1 >> line.y1 >> line.x2 >> line.y2 >> choice;
    line.dx = line.x2 - line.x1, line.dy = line.y2 - line.y1;
    if (choice == 1) line.show(1);
    if (choice == 2) line.show(2.5);
}
