// Borland's graphics.h, and WinBGIm.
static int lab_width = 640, lab_height = 480;
// A viewport moves the origin. Nothing is clipped.
static int lab_left, lab_top;
static inline void linelab_setviewport(int left, int top, ...) { lab_left = left, lab_top = top; }

static inline void lab_screen_pixel(int x, int y) { lab_y_down(1), lab_plot((double)x + lab_left, (double)y + lab_top); }
static inline void lab_screen_shape(const char* name, double x, double y) {
    // In an OpenGL program, the projection decides the direction of y.
#ifndef LINELAB_GL
    lab_y_down(1);
#endif
    lab_shape(name, x + lab_left, y + lab_top);
}
static inline void lab_resize(int width, int height) { lab_width = width, lab_height = height; }
static inline void linelab_putpixel(int x, int y, ...) { lab_screen_pixel(x, y); }
static inline int linelab_cleardevice(void) { return lab_clear(), 0; }
static inline int linelab_getpixel(int x, int y) { return lab_lacks("getpixel"), 0; }
static inline int linelab_initwindow(int width, int height, ...) { return lab_resize(width, height), 0; }
static inline int linelab_getmaxx(void) { return lab_width - 1; }
static inline int linelab_getmaxy(void) { return lab_height - 1; }
static inline int linelab_getwindowwidth(void) { return lab_width; }
static inline int linelab_getwindowheight(void) { return lab_height; }
static inline int linelab_getmaxwidth(void) { return 640; }
static inline int linelab_getmaxheight(void) { return 480; }
static inline const char* linelab_grapherrormsg(int code) { return ""; }
static inline void linelab_line(int x, int y, int x2, int y2) { lab_screen_shape("line", x, y), lab_screen_shape("line", x2, y2); }
static inline void linelab_lineto(int x, int y) { lab_screen_shape("lineto", x, y); }
static inline void linelab_circle(int x, int y, int radius) { lab_screen_shape("circle", x, y); }
static inline void linelab_fillellipse(int x, int y, int across, int up) { lab_screen_shape("fillellipse", x, y); }
static inline void linelab_floodfill(int x, int y, int border) { lab_screen_shape("floodfill", x, y); }
static inline void linelab_bar(int x, int y, int x2, int y2) { lab_screen_shape("bar", (x + x2) / 2.0, (y + y2) / 2.0); }
static inline void linelab_rectangle(int x, int y, int x2, int y2) {
    lab_screen_shape("rectangle", (x + x2) / 2.0, (y + y2) / 2.0);
}

// The first click uses the left button. The request says which button the second one uses.
static inline int lab_is_right_click(int earlier_clicks) { return earlier_clicks > 0 && lab_is_way("both-buttons"); }

#ifdef LINELAB_BGI
// This is a plain 0, because Turbo C lets it be given to a pointer too.
#define DETECT 0
enum { WM_MOUSEMOVE, WM_LBUTTONDOWN, WM_LBUTTONUP, WM_LBUTTONDBLCLK, WM_RBUTTONDOWN, WM_RBUTTONUP, WM_MBUTTONDOWN };
// WinBGIm's mouse.
static int lab_has_click, lab_click_count, lab_click_x, lab_click_y;
static inline int linelab_ismouseclick(int kind) {
    if (!lab_has_click) lab_has_click = lab_click(&lab_click_x, &lab_click_y);
    lab_idle();
    return lab_has_click && kind == (lab_is_right_click(lab_click_count) ? WM_RBUTTONDOWN : WM_LBUTTONDOWN);
}
static inline int lab_take_click(int kind) { return linelab_ismouseclick(kind) ? (lab_has_click = 0, ++lab_click_count) : 0; }
#define linelab_getmouseclick(kind, x, y) (lab_take_click(kind) ? ((x) = lab_click_x, (y) = lab_click_y) : ((x) = (y) = -1))
enum { VGA = 9, VGALO = 0, VGAMED, VGAHI, VGAMAX = 2, EGA, EGAHI = 1, X11 = 0, grOk = 0, HORIZ_DIR = 0, VERT_DIR };
enum { SOLID_LINE, DOTTED_LINE, CENTER_LINE, DASHED_LINE, NORM_WIDTH = 1, THICK_WIDTH = 3 };
enum { EMPTY_FILL, SOLID_FILL, LINE_FILL, SLASH_FILL = 4, HATCH_FILL = 7, XHATCH_FILL };
enum { DEFAULT_FONT, TRIPLEX_FONT, SMALL_FONT, SANS_SERIF_FONT, GOTHIC_FONT, BOLD_FONT = 10, LEFT_TEXT = 0, CENTER_TEXT };
enum { BLACK, BLUE, GREEN, CYAN, RED, MAGENTA, BROWN, LIGHTGRAY, DARKGRAY };
enum { LIGHTBLUE = 9, LIGHTGREEN, LIGHTCYAN, LIGHTRED, LIGHTMAGENTA, YELLOW, WHITE };
struct arccoordstype { int x, y, xstart, ystart, xend, yend; };
struct viewporttype { int left, top, right, bottom, clip; };
struct linesettingstype { int linestyle; unsigned upattern; int thickness; };
struct fillsettingstype { int pattern, color; };
struct palettetype { unsigned char size; signed char colors[16]; };
#endif

// WinBGIm includes windows.h.
#if defined(LINELAB_WINDOWS) || defined(LINELAB_BGI)
typedef unsigned long DWORD, COLORREF;
typedef void *HANDLE, *HWND, *HDC;
#define SM_CXSCREEN 640
#define SM_CYSCREEN 480
#endif
#ifdef LINELAB_WINDOWS
typedef unsigned UINT;
typedef long LONG;
#endif
static inline int linelab_GetSystemMetrics(int which) { return which; }
static inline void* linelab_GetConsoleWindow(void) { return 0; }
static inline void* linelab_GetDC(void* window) { return 0; }
static inline void linelab_SetPixel(void* context, int x, int y, long colour) { lab_screen_pixel(x, y); }
