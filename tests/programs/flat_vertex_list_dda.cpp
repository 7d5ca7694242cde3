#include <algorithm>
#include <cmath>
#include <vector>

std::vector<float> vertices(int x1, int y1, int x2, int y2) {
    std::vector<float> list;
    int steps = std::max(std::abs(x2 - x1), std::abs(y2 - y1));
    for (int i = 0; i <= steps; i++) {
        double part = steps == 0 ? 0 : (double)i / steps;
        list.push_back(std::round(x1 + part * (x2 - x1)));
        list.push_back(std::round(y1 + part * (y2 - y1)));
        list.push_back(0);
    }
    return list;
}
