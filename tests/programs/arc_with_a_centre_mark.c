#include <graphics.h>
#include <math.h>
#include <stdio.h>

int main(void) {
    int cx, cy, r, degrees;
    scanf("%d %d %d %d", &cx, &cy, &r, &degrees);
    putpixel(cx, cy, RED);
    for (int a = 0; a < degrees; a++) putpixel(round(cx + r * cos(a / 57.3)), round(cy + r * sin(a / 57.3)), WHITE);
}
