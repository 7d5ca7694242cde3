#include <math.h>
#include <stdlib.h>
#include <windows.h>

int x, y;

LRESULT CALLBACK handle(HWND window, UINT message, WPARAM keys, LPARAM place) {
    if (message == WM_LBUTTONDOWN) x = LOWORD(place), y = HIWORD(place);
    if (message != WM_LBUTTONUP) return DefWindowProc(window, message, keys, place);
    const int dx = LOWORD(place) - x, dy = HIWORD(place) - y, steps = max(max(abs(dx), abs(dy)), 1);
    for (int i = 0; i <= steps; i++)
        SetPixel(GetDC(window), lround(x + 1.0 * i * dx / steps), lround(y + 1.0 * i * dy / steps), RGB(0, 0, 0));
    return 0;
}

int WINAPI WinMain(HINSTANCE program, HINSTANCE earlier, LPSTR words, int show) {
    WNDCLASS kind = {0};
    kind.lpfnWndProc = handle;
    RegisterClass(&kind);
    ShowWindow(CreateWindow("kind", "DDA", WS_OVERLAPPEDWINDOW, 0, 0, 640, 480, NULL, NULL, program, NULL), show);
    for (MSG message; GetMessage(&message, NULL, 0, 0);) DispatchMessage(&message);
    return 0;
}
