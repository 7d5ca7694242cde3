int main() {
    int x, y, r, grid[200][200];
    scanf("%d%d%d", &x, &y, &r);
    for (int i = 0; i < 10; i++) grid[i][i + 100] = 1;
}
