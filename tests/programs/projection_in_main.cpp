#include <GL/glut.h>
#include <bits/stdc++.h>

int glutPause() { return 0; }

void BLA(int x1, int y1, int x2, int y2) {
    std::list<std::pair<int, int>> points;
    int dx = abs(x2 - x1), dy = -abs(y2 - y1), error = dx + dy;
    for (;;) {
        points.emplace_back(x1, y1);
        if (x1 == x2 && y1 == y2) break;
        int twice = 2 * error;
        if (twice >= dy) error += dy, x1 += x2 > x1 ? 1 : -1;
        if (twice <= dx) error += dx, y1 += y2 > y1 ? 1 : -1;
    }
    for (auto point : points) glVertex2i(point.first, point.second);
}

int main() {
    gluOrtho2D(0, 500, 500, 0);
    for (float angle = 0; angle < 6; angle++) BLA(250, 250, 250 + 99 * cos(angle), 250 + 99 * sin(angle));
    return glutPause();
}
