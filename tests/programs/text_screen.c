#include <stdio.h>

char screen[24][30];

int main() {
    int x1, y1, x2, y2;
    scanf("%d %d %d %d", &x1, &y1, &x2, &y2);
    for (int row = 0; row < 24; row++)
        for (int column = 0; column < 30; column++)
            if (column < 29) screen[row][column] = '.';
            else screen[row][column] = 0;
    int dx = abs(x2 - x1), dy = -abs(y2 - y1), error = dx + dy;
    for (;;) {
        screen[y1][x1] = '#';
        if (x1 == x2 && y1 == y2) break;
        int twice = 2 * error;
        if (twice >= dy) error += dy, x1 += x2 > x1 ? 1 : -1;
        if (twice <= dx) error += dx, y1 += y2 > y1 ? 1 : -1;
    }
    for (int row = 0; row < 24; row++) puts(screen[row]);
}
