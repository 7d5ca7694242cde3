// Each case must start like a new run of the program. If it does not, this draws nothing.
#include <graphics.h>
#include <cmath>
#include <iostream>
#include <vector>
using namespace std;

int runs = 0;
vector<int> earlier(1);

int main() {
    static int starts = 1;
    if (runs++ != 0 || starts++ != 1 || earlier.size() != 1 || earlier[0]++ != 0) return 0;
    earlier.push_back(1);
    int x1, y1, x2, y2;
    cin >> x1 >> y1 >> x2 >> y2;
    int steps = max(abs(x2 - x1), abs(y2 - y1));
    for (int i = 0; i <= steps; i++) {
        double part = steps == 0 ? 0 : (double)i / steps;
        putpixel(round(x1 + part * (x2 - x1)), round(y1 + part * (y2 - y1)), WHITE);
    }
}
