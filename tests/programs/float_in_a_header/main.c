#include <stdio.h>
#include "bresenham.h"

int main(void) {
    int x1, y1, x2, y2;
    scanf("%d %d %d %d", &x1, &y1, &x2, &y2);
    bresenham(x1, y1, x2, y2);
}
