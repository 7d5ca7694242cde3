#include <graphics.h>
#include <math.h>

double half;

void setup(void) { half = 0.5; }

void dda(int x1, int y1, int x2, int y2) {
    int steps = fmax(fmax(abs(x2 - x1), abs(y2 - y1)), 1);
    for (int i = 0; i <= steps; i++) putpixel(x1 + i * (x2 - x1) / (double)steps + half, y1 + i * (y2 - y1) / (double)steps + half, WHITE);
}

int main() {
    setup();
    dda(20, 30, 200, 90);
}
