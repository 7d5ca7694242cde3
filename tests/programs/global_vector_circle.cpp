#include <utility>
#include <vector>

std::vector<std::pair<int, int>> points;

void circle(int cx, int cy, int r) {
    for (int x = 0, y = r, d = 1 - r; x <= y; x++) {
        for (int across : {-1, 1})
            for (int up : {-1, 1}) {
                points.push_back({cx + across * x, cy + up * y});
                points.push_back({cx + across * y, cy + up * x});
            }
        if (d < 0) d += 2 * x + 3;
        else d += 2 * (x - y--) + 5;
    }
}
