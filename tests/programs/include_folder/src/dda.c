#include <graphics.h>
#include "cell.h"

void dda(Cell a, Cell b) {
    int across = b.column - a.column, down = b.row - a.row, steps = fmax(abs(across), abs(down)), i;
    for (i = 0; i <= steps; i++)
        putpixel(round(a.column + i * across / fmax(steps, 1)), round(a.row + i * down / fmax(steps, 1)), WHITE);
}
