#include <windows.h>

void Mirror(HDC hdc, int xc, int yc, int x, int y) {
    for (int i = 0; i < 4; i++) {
        const int across = i % 2 ? 1 : -1, down = i / 2 ? 1 : -1;
        SetPixel(hdc, xc + across * x, yc + down * y, 0), SetPixel(hdc, xc + across * y, yc + down * x, 0);
    }
}

void MidpointCircle(HDC hdc, int xc, int yc, int r) {
    for (int x = 0, y = r, d = 1 - r; x < y;) {
        if (d < 0) d += 2 * x + 3;
        else d += 2 * (x - y--) + 5;
        if (++x <= y) Mirror(hdc, xc, yc, x, y);
    }
}

int WINAPI WinMain(HINSTANCE instance, HINSTANCE previous, LPSTR arguments, int show) {
    // The stubs do not have this, so only the algorithm is compiled.
    HACCEL keys = LoadAccelerators(NULL, MAKEINTRESOURCE(1));
    HDC hdc = GetDC(CreateWindow("circle", "Circle", WS_OVERLAPPEDWINDOW, 0, 0, 500, 500, 0, 0, instance, 0));
    int xc = 250, yc = 200, r = 100;
    Mirror(hdc, xc, yc, 0, r);
    MidpointCircle(hdc, xc, yc, r);
}
