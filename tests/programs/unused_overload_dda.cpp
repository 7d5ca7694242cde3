#include <graphics.h>
#include <cmath>

void dda(int x1, int y1, int x2, int y2) {
    int steps = fmax(fmax(abs(x2 - x1), abs(y2 - y1)), 1);
    for (int i = 0; i <= steps; i++) putpixel(round(x1 + i * (x2 - x1) / (double)steps), round(y1 + i * (y2 - y1) / (double)steps), WHITE);
}

void dda(int* from, int* to) {
    int steps = fmax(fmax(abs(to[0] - from[0]), abs(to[1] - from[1])), 1);
    for (int i = 0; i <= steps; i++) putpixel(from[0] + i * (to[0] - from[0]) / (double)steps, from[1] + i * (to[1] - from[1]) / (double)steps, WHITE);
}

int main() {
    int from[] = {10, 20}, to[] = {200, 90};
    dda(from, to);
}
