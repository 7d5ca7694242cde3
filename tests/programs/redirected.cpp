#include <cstdio>
#include <cstdlib>
#include <iostream>

int main() {
    std::freopen("in.txt", "r", stdin);
    freopen("out.txt", "w", stdout);
    int x1, y1, x2, y2;
    std::cin >> x1 >> y1 >> x2 >> y2;
    int dx = abs(x2 - x1), dy = -abs(y2 - y1), error = dx + dy;
    for (;;) {
        std::cout << x1 << " " << y1 << "\n";
        if (x1 == x2 && y1 == y2) break;
        int twice = 2 * error;
        if (twice >= dy) error += dy, x1 += x2 > x1 ? 1 : -1;
        if (twice <= dx) error += dx, y1 += y2 > y1 ? 1 : -1;
    }
    fclose(stdout);
}
