#include <graphics.h>
#define LEFT 15
int main() {
    int driver = DETECT, pause = 20;
    int x1 = LEFT, y1 = 25, x2 = 120, y2 = 90; /* cin, option, 2*dy */
    int steps = fmax(fabs(x2 - x1), fabs(y2 - y1));
    for (int i = 0; i <= steps; i++) {
        double part = steps ? (double)i / steps : 0;
        int x = floor(x1 + part * (x2 - x1) + 0.5), y = floor(y1 + part * (y2 - y1) + 0.5);
        putpixel(x, y, WHITE);
    }
    delay(pause);
}
