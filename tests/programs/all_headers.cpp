#include <bits/stdc++.h>
using namespace std;
struct Point { float x, y; };
vector<Point> dda(Point a, Point b) {
    vector<Point> all;
    float x1 = a.x, y1 = a.y, x2 = b.x, y2 = b.y;
    int steps = fmax(fabs(x2 - x1), fabs(y2 - y1));
    for (int i = 0; i <= steps; i++) {
        double part = steps ? (double)i / steps : 0;
        int x = floor(x1 + part * (x2 - x1) + 0.5), y = floor(y1 + part * (y2 - y1) + 0.5);
        all.push_back({x, y});
    }
    return all;
}
