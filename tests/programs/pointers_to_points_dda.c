#include <graphics.h>
#include <math.h>

typedef struct { int x, y; } Point, *Start;
typedef Point* End;

void dda(Start from, End to) {
    int dx = to->x - from->x, dy = to->y - from->y, steps = fmax(fmax(abs(dx), abs(dy)), 1);
    for (int i = 0; i <= steps; i++) putpixel(round(from->x + i * dx / (double)steps), round(from->y + i * dy / (double)steps), WHITE);
}
