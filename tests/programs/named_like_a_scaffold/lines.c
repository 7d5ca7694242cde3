#include <graphics.h>
void dda(int x1, int y1, int x2, int y2) {
    int steps = fmax(fabs(x2 - x1), fabs(y2 - y1));
    for (int i = 0; i <= steps; i++) {
        double part = steps ? (double)i / steps : 0;
        int x = floor(x1 + part * (x2 - x1) + 0.5), y = floor(y1 + part * (y2 - y1) + 0.5);
        putpixel(x, y, WHITE);
    }
}
int main() { dda(5, 5, 80, 30); }
