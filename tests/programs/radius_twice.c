#include <stdio.h>

int main(void) {
    int size = 12;
    int error = 1 - size;
    int column = 0, row = 12;
    for (; column <= row; column++) {
        for (int a = -1; a <= 1; a += 2)
            for (int b = -1; b <= 1; b += 2) printf("(%d, %d)\n(%d, %d)\n", a * column, b * row, a * row, b * column);
        if (error < 0) {
            error += 2 * column + 3;
        } else {
            error += 2 * (column - row) + 5;
            row--;
        }
    }
    return 0;
}
