int main() {
    int x, y, r;
    int grid[200][200];
    scanf("%d%d%d", &x, &y, &r);
    for (x = 0; x < 10; x++) grid[x][x + 100] = 1;
}
