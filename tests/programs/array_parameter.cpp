void dda(int grid[][200], int x1, int y1, int x2, int y2) {
    int steps = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1);
    for (int i = 0; i < steps; i++)
        grid[(int)round(x1 + 1.0 * i * (x2 - x1) / steps)][(int)round(y1 + 1.0 * i * (y2 - y1) / steps)] = 1;
}
