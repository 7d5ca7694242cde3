#include <graphics.h>
class Line {
    int x1, y1, x2, y2;
public:
    Line(int a, int b, int c, int d) : x1(a), y1(b), x2(c), y2(d) {}
    void draw() {
        int dx = abs(x2 - x1), dy = abs(y2 - y1), sx = x1 < x2 ? 1 : -1, sy = y1 < y2 ? 1 : -1;
        int x = x1, y = y1, error = dx - dy;
        for (;;) {
            putpixel(x, y, WHITE);
            if (x == x2 && y == y2) break;
            int doubled = 2 * error;
            if (doubled > -dy) error -= dy, x += sx;
            if (doubled < dx) error += dx, y += sy;
        }
    }
};
int main() { Line one(10, 20, 70, 45); one.draw(); }
