#include <math.h>
#include <stdio.h>

int main(void) {
    int x1, y1, x2, y2;
    scanf("%d %d %d %d", &x1, &y1, &x2, &y2);
    FILE* plot = popen("no-such-plotter -persistent", "w");
    const double steps = fmax(fmax(abs(x2 - x1), abs(y2 - y1)), 1);
    for (int i = 0; i <= steps; i++) {
        const long x = lround(x1 + i * (x2 - x1) / steps), y = lround(y1 + i * (y2 - y1) / steps);
        fprintf(plot, "%ld %ld\n", x, y);
    }
    if (pclose(plot) != 0) return 1;
    for (int i = 0; i <= steps; i++)
        printf("%ld %ld\n", lround(x1 + i * (x2 - x1) / steps), lround(y1 + i * (y2 - y1) / steps));
}
