// linelab has no stubs for a window of Win32, but the algorithm needs only SetPixel.
#include <windows.h>
#include <cmath>

HINSTANCE instance;
const COLORREF INK = RGB(0, 0, 0);
LRESULT CALLBACK handle(HWND, UINT, WPARAM, LPARAM);

int nearest(double value) { return (int)floor(value + 0.5); }

void dda(HDC context, int x1, int y1, int x2, int y2) {
    int steps = fmax(abs(x2 - x1), abs(y2 - y1));
    for (int i = 0; i < steps; i++)
        SetPixel(context, nearest(x1 + i * double(x2 - x1) / steps), nearest(y1 + i * double(y2 - y1) / steps), INK);
}

LRESULT CALLBACK handle(HWND window, UINT message, WPARAM word, LPARAM place) {
    if (message == WM_LBUTTONDOWN) dda(GetDC(window), 0, 0, LOWORD(place), HIWORD(place));
    return DefWindowProc(window, message, word, place);
}

int APIENTRY WinMain(HINSTANCE own, HINSTANCE, LPSTR, int) {
    // The stubs do not have this, so only the algorithm is compiled.
    HACCEL keys = LoadAccelerators(NULL, MAKEINTRESOURCE(1));
    WNDCLASS kind = {0, handle};
    instance = own;
    return RegisterClass(&kind);
}
