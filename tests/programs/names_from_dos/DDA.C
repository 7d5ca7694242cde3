#include <math.h>
#include <stdlib.h>

#include "plot.h"

void dda(int x1, int y1, int x2, int y2) {
    int i, steps = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1);
    plot(x1, y1);
    for (i = 1; i <= steps; i++)
        plot(round(x1 + (double)i * (x2 - x1) / steps), round(y1 + (double)i * (y2 - y1) / steps));
}
