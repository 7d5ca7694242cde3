#include <windows.h>

void dda(HDC window, int x1, int y1, int x2, int y2) {
    int steps = max(1, max(abs(x2 - x1), abs(y2 - y1)));
    for (int i = 0; i <= steps; i++) SetPixel(window, x1 + 0.5 + 1.0 * i * (x2 - x1) / steps, y1 + 0.5 + 1.0 * i * (y2 - y1) / steps, 0);
}
