#include <graphics.h>
#include <math.h>

int main() {
    int x1 = 0, y1 = 0, x2 = getmaxx(), y2 = getmaxy();
    int steps = fmax(fmax(abs(x2 - x1), abs(y2 - y1)), 1);
    for (int i = 0; i <= steps; i++) putpixel(round(x1 + i * (x2 - x1) / (double)steps), round(y1 + i * (y2 - y1) / (double)steps), WHITE);
}
