#include <stdio.h>

int main() {
    int r;
    scanf("%d", &r);
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        printf("(%d, %d)\n", x, y);
        if (p >= 0) p -= 2 * --y;
        p += 2 * x + 3;
    }
}
