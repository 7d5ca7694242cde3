#include <graphics.h>
using namespace std;

void dda(int x1, int y1, int x2, int y2) {
    int steps = max(abs(x2 - x1), abs(y2 - y1));
    putpixel(x1, y1, WHITE);
    for (int i = 1; i <= steps; i++) putpixel(x1 + 0.5 + 1.0 * i * (x2 - x1) / steps, y1 + 0.5 + 1.0 * i * (y2 - y1) / steps, WHITE);
}
