#include <graphics.h>

void dda(int x1, int y1, int x2, int y2) {
    int steps = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1);
    for (int k = 0; k <= steps; k++) {
        double part = steps ? (double)k / steps : 0;
        putpixel(round(x1 + part * (x2 - x1)), round(y1 + part * (y2 - y1)), WHITE);
    }
}

int main(void) {
    int x1, y1, x2, y2;
    scanf("%d%d%d%d", &x1, &y1, &x2, &y2);
    dda(x1, y1, x2, y1);
}
