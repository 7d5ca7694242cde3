#include "D:/graphics/pixel.h"

void dda(int x1, int y1, int x2, int y2) {
    int steps = fmax(1, fmax(abs(x2 - x1), abs(y2 - y1)));
    for (int i = 0; i <= steps; i++) pixel(x1 + 1.0 * i * (x2 - x1) / steps, y1 + 1.0 * i * (y2 - y1) / steps);
}
