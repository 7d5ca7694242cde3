#include <math.h>
#include <stdlib.h>

char letter, picture[200][200];

void dda(int x, int y, int x2, int y2) {
    const int steps = fmax(1, fmax(abs(x2 - x), abs(y2 - y)));
    for (int i = 0; i <= steps; i++) picture[lround(y + 1.0 * i * (y2 - y) / steps)][lround(x + 1.0 * i * (x2 - x) / steps)] = 1;
}
