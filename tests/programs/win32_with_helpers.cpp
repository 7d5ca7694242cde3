#include <windows.h>

void Shallow(HDC hdc, int x, int y, int x2, int y2) {
    int dx = x2 - x, dy = abs(y2 - y), step = y2 < y ? -1 : 1, d = 2 * dy - dx;
    for (; x <= x2; x++) {
        SetPixel(hdc, x, y, 0);
        if (d > 0) y += step, d -= 2 * dx;
        d += 2 * dy;
    }
}

void Steep(HDC hdc, int x, int y, int x2, int y2) {
    int dy = y2 - y, dx = abs(x2 - x), step = x2 < x ? -1 : 1, d = 2 * dx - dy;
    for (; y <= y2; y++) {
        SetPixel(hdc, x, y, 0);
        if (d > 0) x += step, d -= 2 * dy;
        d += 2 * dx;
    }
}

void Segment(HDC hdc, int x1, int y1, int x2, int y2) {
    if (abs(y2 - y1) < abs(x2 - x1)) x1 < x2 ? Shallow(hdc, x1, y1, x2, y2) : Shallow(hdc, x2, y2, x1, y1);
    else y1 < y2 ? Steep(hdc, x1, y1, x2, y2) : Steep(hdc, x2, y2, x1, y1);
}

LRESULT WINAPI OnEvent(HWND window, UINT message, WPARAM w, LPARAM l) {
    if (message == WM_LBUTTONUP) Segment(GetDC(window), 0, 0, LOWORD(l), HIWORD(l));
    return DefWindowProc(window, message, w, l);
}

int APIENTRY WinMain(HINSTANCE instance, HINSTANCE, LPSTR, int) {
    // The stubs do not have this, so only the algorithm is compiled.
    HACCEL keys = LoadAccelerators(NULL, MAKEINTRESOURCE(1));
    WNDCLASS kind = {};
    kind.lpfnWndProc = OnEvent;
    return RegisterClass(&kind);
}
