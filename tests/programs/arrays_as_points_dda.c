#include <graphics.h>
#include <math.h>

void dda(const int from[2], int to[]) {
    int dx = to[0] - from[0], dy = to[1] - from[1], steps = fmax(fmax(abs(dx), abs(dy)), 1);
    for (int i = 0; i < steps; i++) putpixel(round(from[0] + i * dx / (double)steps), round(from[1] + i * dy / (double)steps), WHITE);
}
