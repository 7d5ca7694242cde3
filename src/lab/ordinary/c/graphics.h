// Stands in for Borland's graphics.h and WinBGIm. putpixel records its point.
#ifndef LINELAB_GRAPHICS_H
#define LINELAB_GRAPHICS_H
#include <conio.h>

void linelab_plot(double x, double y);
inline void putpixel(int x, int y, int = 0) { linelab_plot(x, y); }

// A plain 0, since Turbo C lets it be given to a pointer too.
#define DETECT 0
enum { VGA = 9, VGALO = 0, VGAMED, VGAHI, VGAMAX = 2, grOk = 0, HORIZ_DIR = 0, VERT_DIR };
enum { SOLID_LINE, DOTTED_LINE, CENTER_LINE, DASHED_LINE, NORM_WIDTH = 1, THICK_WIDTH = 3 };
enum { EMPTY_FILL, SOLID_FILL, LINE_FILL, SLASH_FILL = 4, HATCH_FILL = 7, XHATCH_FILL };
enum { DEFAULT_FONT, TRIPLEX_FONT, SMALL_FONT, SANS_SERIF_FONT, GOTHIC_FONT, BOLD_FONT = 10, LEFT_TEXT = 0, CENTER_TEXT };
enum { BLACK, BLUE, GREEN, CYAN, RED, MAGENTA, BROWN, LIGHTGRAY, DARKGRAY, LIGHTBLUE, LIGHTGREEN, LIGHTCYAN, LIGHTRED, LIGHTMAGENTA, YELLOW, WHITE };

static int linelab_width = 640, linelab_height = 480;
inline int initwindow(int width, int height, ...) {
    linelab_width = width, linelab_height = height;
    return 0;
}
inline int getmaxx() { return linelab_width - 1; }
inline int getmaxy() { return linelab_height - 1; }
inline int getwindowwidth() { return linelab_width; }
inline int getwindowheight() { return linelab_height; }
inline int getmaxwidth() { return 640; }
inline int getmaxheight() { return 480; }
inline const char* grapherrormsg(int) { return ""; }

IGNORED(initgraph) IGNORED(detectgraph) IGNORED(closegraph) IGNORED(graphresult) IGNORED(graphdefaults)
IGNORED(restorecrtmode) IGNORED(setgraphmode) IGNORED(getgraphmode) IGNORED(setcurrentwindow) IGNORED(setwindowtitle)
IGNORED(cleardevice) IGNORED(setviewport) IGNORED(clearviewport) IGNORED(setactivepage) IGNORED(setvisualpage)
IGNORED(swapbuffers) IGNORED(setcolor) IGNORED(getcolor) IGNORED(setbkcolor) IGNORED(getbkcolor) IGNORED(getmaxcolor)
IGNORED(COLOR) IGNORED(setlinestyle) IGNORED(setfillstyle) IGNORED(setwritemode) IGNORED(getpixel)
IGNORED(settextstyle) IGNORED(settextjustify) IGNORED(setusercharsize) IGNORED(textwidth) IGNORED(textheight)
IGNORED(outtext) IGNORED(outtextxy) IGNORED(line) IGNORED(lineto) IGNORED(linerel) IGNORED(moveto) IGNORED(moverel)
IGNORED(circle) IGNORED(arc) IGNORED(ellipse) IGNORED(fillellipse) IGNORED(pieslice) IGNORED(sector)
IGNORED(rectangle) IGNORED(bar) IGNORED(bar3d) IGNORED(drawpoly) IGNORED(fillpoly) IGNORED(floodfill) IGNORED(getevent)
#endif
