// Both algorithms draw the same line, from the same members. Bresenham's never draws its last pixel.
#include <graphics.h>
#include <cmath>
#include <iostream>

class Segment {
    int ax, ay, bx, by;

  public:
    void ask() { std::cin >> ax >> ay >> bx >> by; }
    void dda() {
        int steps = std::max(abs(bx - ax), abs(by - ay));
        putpixel(ax, ay, RED);
        for (int i = 1; i <= steps; i++)
            putpixel(round(ax + i * double(bx - ax) / steps), round(ay + i * double(by - ay) / steps), RED);
    }
    void bresenham() {
        int across = abs(bx - ax), down = abs(by - ay), error = across - down;
        for (int x = ax, y = ay; x != bx || y != by;) {
            putpixel(x, y, BLUE);
            int twice = 2 * error;
            if (twice > -down) error -= down, x += ax < bx ? 1 : -1;
            if (twice < across) error += across, y += ay < by ? 1 : -1;
        }
    }
};

int main() {
    Segment segment;
    segment.ask();
    segment.dda();
    segment.bresenham();
}
