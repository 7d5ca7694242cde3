#include <stdio.h>
#define SIZE 10

void dda(int grid[SIZE][SIZE], int x1, int y1, int x2, int y2) {
    int steps = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1);
    grid[x1][y1] = 1;
    for (int i = 1; i <= steps; i++) {
        int x = x1 + 0.5 + 1.0 * i * (x2 - x1) / steps, y = y1 + 0.5 + 1.0 * i * (y2 - y1) / steps;
        grid[x][y] = 1;
    }
}

int main() {
    int x1, y1, x2, y2, grid[SIZE][SIZE] = {0};
    scanf("%d%d%d%d", &x1, &y1, &x2, &y2);
    dda(grid, x1, y1, x2, y2);
}
