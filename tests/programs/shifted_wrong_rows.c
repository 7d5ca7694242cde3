/* One increment has a wrong sign. The shift is 500, although 499 would be a likely number too. */
#include <graphics.h>

int main() {
    int x = 0, y, d, i;
    scanf("%d", &y);
    for (d = 3 - 2 * y; x <= y; x++) {
        for (i = 0; i < 4; i++) {
            putpixel(500 + (i & 1 ? x : -x), 400 + (i & 2 ? y : -y), WHITE);
            putpixel(500 + (i & 1 ? y : -y), 400 + (i & 2 ? x : -x), WHITE);
        }
        d += d < 0 ? 4 * x - 6 : 4 * (x - y--) + 10;
    }
    bgi_getch();
}
