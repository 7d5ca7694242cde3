#include <graphics.h>
#include <math.h>
#include <stdlib.h>

int main(void) {
    int x1 = 30, y1 = 40, x2 = 200, y2 = 90;
    int count = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1);
    putpixel(30, 40, WHITE);
    for (int step = 1; step <= count; step++) {
        double part = (double)step / count;
        putpixel(round(x1 + (x2 - x1) * part), round(y1 + (y2 - y1) * part), WHITE);
    }
    return 0;
}
