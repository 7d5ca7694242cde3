#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int main() {
    int x1, y1, x2, y2;
    printf("x1: y1: x2: y2: ");
    scanf("%d %d %d %d", &x1, &y1, &x2, &y2);
    int steps = fmax(fmax(abs(x2 - x1), abs(y2 - y1)), 1);
    printf("\ndx: %d\ndy: %d\n", x2 - x1, y2 - y1);
    for (int i = 0; i <= steps; i++)
        printf("Step %d\nx: %.0f\ny: %.0f\n", i, round(x1 + i * (x2 - x1) / (double)steps), round(y1 + i * (y2 - y1) / (double)steps));
}
