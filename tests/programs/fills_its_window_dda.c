#include <graphics.h>
#include <stdio.h>

int main(void) {
    int x1, y1, x2, y2;
    scanf("%d %d %d %d", &x1, &y1, &x2, &y2);
    line(x1, y1, x2, y2);
    for (int x = 0; x < 130; x++)
        for (int y = 0; y < 130; y++) putpixel(x, y, BLACK);
}
