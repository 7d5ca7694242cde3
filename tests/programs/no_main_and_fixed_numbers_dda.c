#include <graphics.h>
#include <math.h>

void draw(void) {
    int x1 = 10, y1 = 20, x2 = 90, y2 = 55;
    double steps = fmax(1, fmax(fabs(x2 - x1), fabs(y2 - y1))), x = x1, y = y1;
    double x_step = (x2 - x1) / steps, y_step = (y2 - y1) / steps;
    for (int i = 0; i <= steps; i++) {
        putpixel(lround(x), lround(y), WHITE);
        x += x_step;
        y += y_step;
    }
}
