#include <graphics.h>
#include <iostream>

struct Pen {
    int x1, y1, x2, y2, steps;

    void read() {
        std::cin >> x1 >> y1 >> x2 >> y2;
        steps = x2 - x1 + 1;
    }

    void drawline() {
        for (int i = 0; i < steps; i++) putpixel(x1 + i, y1 + 0.5 + 1.0 * i * (y2 - y1) / (x2 - x1), WHITE);
    }

    void drawline(int x, int y, int last_x, int last_y) {
        int dx = last_x - x, dy = last_y - y, error = 2 * dy - dx - 1;
        for (; x <= last_x; x++) {
            putpixel(x, y, RED);
            while (error >= 0) y++, error -= 2 * dx;
            error += 2 * dy;
        }
    }
};

int main() {
    Pen first, second;
    first.read();
    second.read();
    first.drawline();
    second.drawline(second.x1, second.y1, second.x2, second.y2);
}
