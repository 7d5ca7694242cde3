#include <algorithm>
#include <cmath>
#include <iostream>
#include <optional>

int main() {
    int x1, y1, x2, y2;
    std::cin >> x1 >> y1 >> x2 >> y2;
    const std::optional<int> steps = std::clamp(std::max(std::abs(x2 - x1), std::abs(y2 - y1)), 1, 5000);
    for (int i = 0; i <= *steps; i++) {
        const double part = double(i) / *steps;
        std::cout << std::lround(x1 + part * (x2 - x1)) << " " << std::lround(y1 + part * (y2 - y1)) << "\n";
    }
}
