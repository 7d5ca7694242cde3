#include <math.h>
#include <stdio.h>
#include <stdlib.h>

void dda(int x1, int y1, int x2, int y2) {
    int steps = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1);
    for (int i = 0; i <= steps; i++) {
        int x = round(x1 + (steps ? (double)i * (x2 - x1) / steps : 0));
        int y = round(y1 + (steps ? (double)i * (y2 - y1) / steps : 0));
        if (x < 25 && y < 25) printf("(%d, %d) ", x, y);
    }
}
