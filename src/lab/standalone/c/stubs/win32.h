// A program with a window of Win32. Its window procedure gets the clicks, and then one WM_PAINT. It needs the other stubs.
#define CALLBACK
#define WINAPI
#define APIENTRY
#define _T(text) text
#define TEXT(text) text
#define LOWORD(value) ((int)((value) & 0xffff))
#define HIWORD(value) ((int)((value) >> 16 & 0xffff))
#define GET_X_LPARAM LOWORD
#define GET_Y_LPARAM HIWORD
#define TRUE 1
#define FALSE 0

typedef int BOOL;
typedef char TCHAR, *LPSTR;
typedef long LRESULT, LPARAM;
typedef unsigned long WPARAM;
typedef void *HINSTANCE, *HMENU;
typedef long HBRUSH;
typedef LRESULT (*WNDPROC)(HWND, UINT, WPARAM, LPARAM);
typedef struct { LONG x, y; } POINT;
typedef struct { HDC hdc; } PAINTSTRUCT;
typedef struct { WPARAM wParam; } MSG;
#define LAB_WINDOW_CLASS \
    UINT style; WNDPROC lpfnWndProc; int cbClsExtra, cbWndExtra; HINSTANCE hInstance; long hIcon, hCursor; \
    HBRUSH hbrBackground; const void *lpszMenuName, *lpszClassName;
typedef struct { LAB_WINDOW_CLASS } WNDCLASS;
typedef struct { UINT cbSize; LAB_WINDOW_CLASS long hIconSm; } WNDCLASSEX;

enum { WM_CREATE = 1, WM_DESTROY, WM_PAINT = 15, WM_CLOSE, WM_KEYDOWN = 256, WM_COMMAND = 273 };
enum { WM_MOUSEMOVE = 512, WM_LBUTTONDOWN, WM_LBUTTONUP, WM_LBUTTONDBLCLK, WM_RBUTTONDOWN, WM_RBUTTONUP, WM_RBUTTONDBLCLK };
enum { CS_DBLCLKS, CS_HREDRAW, CS_VREDRAW, IDI_APPLICATION, IDC_ARROW, COLOR_BACKGROUND, COLOR_WINDOW, WS_OVERLAPPEDWINDOW };
enum { CW_USEDEFAULT, SW_SHOW };

#define LoadIcon(...) 0
#define LoadCursor(...) 0
#define GetStockObject(...) 0
#define CreateWindow(...) ((HWND)&lab_window)
#define CreateWindowEx CreateWindow
#define BeginPaint(...) ((HDC)0)
#define DefWindowProc(...) 0
#define EndPaint(...) 0
#define ShowWindow(...) 0
#define UpdateWindow(...) 0
#define DestroyWindow(...) 0
#define InvalidateRect(...) 0
#define PostQuitMessage(...) 0
#define TranslateMessage(...) 0
#define DispatchMessage(...) 0
#define RegisterClassEx RegisterClass

static WNDPROC lab_window_procedure;
#define RegisterClass(kind) (lab_window_procedure = (kind)->lpfnWndProc, 1)

static int GetMessage(MSG* message, HWND window, int first, int last) {
    int x, y, count;
    if (!lab_window_procedure) return 0;
    for (count = 0; LAB_TAKES_CLICKS && lab_click(&x, &y); count++) {
        const int is_right = lab_is_right_click(count), is_a_drag = lab_is_way("drag");
        if (!is_a_drag || count == 0) lab_window_procedure(0, is_right ? WM_RBUTTONDOWN : WM_LBUTTONDOWN, 0, x | y << 16);
        if (!is_a_drag || count > 0) lab_window_procedure(0, is_right ? WM_RBUTTONUP : WM_LBUTTONUP, 0, x | y << 16);
    }
    lab_window_procedure(0, WM_PAINT, 0, 0);
    lab_end_case();
}
