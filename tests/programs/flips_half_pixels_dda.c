#include <graphics.h>
#include <math.h>

void dda(float x1, float y1, float x2, float y2) {
    float steps = fmax(fabs(x2 - x1), fabs(y2 - y1)), x = x1 + 0.5, y = y1 + 0.5;
    for (int i = 0; i < steps; i++) {
        putpixel(320 + x, 240 - y, WHITE);
        x += (x2 - x1) / steps;
        y += (y2 - y1) / steps;
    }
}
