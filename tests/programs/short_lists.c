#include <graphics.h>

int main() {
    int x1, y1, x2, y2, steps, xs[30], ys[30], i;
    char label[8];
    scanf("%d%d%d%d", &x1, &y1, &x2, &y2);
    sprintf(label, "A line from (%d, %d) to (%d, %d)", x1, y1, x2, y2);
    outtext(label);
    steps = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1);
    xs[0] = x1, ys[0] = y1;
    for (i = 1; i <= steps; i++) {
        xs[i] = x1 + 0.5 + 1.0 * i * (x2 - x1) / steps;
        ys[i] = y1 + 0.5 + 1.0 * i * (y2 - y1) / steps;
    }
    for (i = 0; i <= steps; i++) putpixel(xs[i], ys[i], WHITE);
}
