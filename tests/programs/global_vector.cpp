#include <graphics.h>
#include <vector>
std::vector<int> xs = {0}, ys = {0};
int main() {
    int x1, y1, x2, y2;
    scanf("%d %d %d %d", &x1, &y1, &x2, &y2);
    int dx = abs(x2 - x1), dy = abs(y2 - y1), sx = x1 < x2 ? 1 : -1, sy = y1 < y2 ? 1 : -1;
    int x = x1, y = y1, error = dx - dy;
    for (;;) {
        xs.push_back(x), ys.push_back(y), delay(50);
        if (x == x2 && y == y2) break;
        int doubled = 2 * error;
        if (doubled > -dy) error -= dy, x += sx;
        if (doubled < dx) error += dx, y += sy;
    }
    for (size_t i = 1; i < xs.size(); i++) putpixel(xs[i], ys[i], 1);
    while (1);
}
