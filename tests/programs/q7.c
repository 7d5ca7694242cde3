#include <graphics.h>
#include <stdio.h>

int main(void) {
    int x[4], y[4];
    for (int i = 0; i < 4; i++) scanf("%d %d", &x[i], &y[i]);
    for (double t = 0; t <= 1; t += 0.01) {
        double u = 1 - t, weights[4] = {u * u * u, 3 * t * u * u, 3 * t * t * u, t * t * t}, a = 0, b = 0;
        for (int i = 0; i < 4; i++) a += weights[i] * x[i], b += weights[i] * y[i];
        putpixel(a, b, WHITE);
    }
}
