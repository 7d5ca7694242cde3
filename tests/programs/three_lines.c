#include <conio.h>
#include <graphics.h>
#include <stdio.h>

int ends[12];

void draw(int* line) {
    int x1 = line[0], y1 = line[1], x2 = line[2], y2 = line[3];
    int dx = abs(x2 - x1), dy = -abs(y2 - y1), error = dx + dy;
    for (;;) {
        putpixel(x1, y1, WHITE);
        if (x1 == x2 && y1 == y2) break;
        int twice = 2 * error;
        if (twice >= dy) error += dy, x1 += x2 > x1 ? 1 : -1;
        if (twice <= dx) error += dx, y1 += y2 > y1 ? 1 : -1;
    }
}

int main() {
    for (int i = 0; i < 12; i++) scanf("%d", &ends[i]);
    while (!kbhit())
        for (int i = 0; i < 12; i += 4) draw(ends + i);
}
