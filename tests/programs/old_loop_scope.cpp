#include <conio.h>
#include <graphics.h>
#include <iostream.h>

void main() {
    int x1, y1, x2, y2;
    cin >> x1 >> y1 >> x2 >> y2;
    for (int i = 0; i < 3; i++) cout << endl;
    int steps = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1);
    for (i = 0; i <= steps; i++) {
        double part = steps ? 1.0 * i / steps : 0;
        putpixel(x1 + part * (x2 - x1) + 0.5, y1 + part * (y2 - y1) + 0.5, WHITE);
    }
}
