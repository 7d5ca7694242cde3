#include <graphics.h>
#include <math.h>

void dda(int xa, int ya, int xb, int yb) {
    const int steps = fmax(abs(xb - xa), abs(yb - ya));
    for (int i = 1; i <= steps; i++)
        putpixel(round(xa + (float)i * (xb - xa) / steps), round(ya + (float)i * (yb - ya) / steps), WHITE);
}

int main() {
    int xa = 10, ya = 20, xb = 100, yb = 60;
    putpixel(xa, ya, WHITE);
    dda(xa, ya, xb, yb);
}
