#include <graphics.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int main(void) {
    int x, y, x2, y2, letter;
    for (FILE* heading = fopen("heading.txt", "r"); (letter = fgetc(heading)) != EOF;) putchar(letter);
    scanf("%d %d %d %d", &x, &y, &x2, &y2);
    const int steps = fmax(1, fmax(abs(x2 - x), abs(y2 - y)));
    for (int i = 0; i <= steps; i++) putpixel(lround(x + 1.0 * i * (x2 - x) / steps), lround(y + 1.0 * i * (y2 - y) / steps), 1);
}
