// Stands in for Borland's graphics.h and WinBGIm, with a 640x480 screen. putpixel records its point.
#ifndef LINELAB_GRAPHICS_H
#define LINELAB_GRAPHICS_H
#include <conio.h>

void linelab_plot(int x, int y);
inline void putpixel(int x, int y, int = 0) { linelab_plot(x, y); }

enum { DETECT, VGA = 9, VGALO = 0, VGAMED, VGAHI, VGAMAX = 2, grOk = 0, HORIZ_DIR = 0, VERT_DIR };
enum { SOLID_LINE, DOTTED_LINE, CENTER_LINE, DASHED_LINE, NORM_WIDTH = 1, THICK_WIDTH = 3, EMPTY_FILL = 0, SOLID_FILL };
enum { DEFAULT_FONT, TRIPLEX_FONT, SMALL_FONT, SANS_SERIF_FONT, GOTHIC_FONT, BOLD_FONT = 10, LEFT_TEXT = 0, CENTER_TEXT };
enum { BLACK, BLUE, GREEN, CYAN, RED, MAGENTA, BROWN, LIGHTGRAY, DARKGRAY, LIGHTBLUE, LIGHTGREEN, LIGHTCYAN, LIGHTRED, LIGHTMAGENTA, YELLOW, WHITE };
inline int getmaxx() { return 639; }
inline int getmaxy() { return 479; }
inline int getwindowwidth() { return 640; }
inline int getwindowheight() { return 480; }
inline const char* grapherrormsg(int) { return ""; }

IGNORED(initgraph) IGNORED(initwindow) IGNORED(detectgraph) IGNORED(closegraph) IGNORED(graphresult)
IGNORED(restorecrtmode) IGNORED(cleardevice) IGNORED(setcolor) IGNORED(getcolor) IGNORED(setbkcolor)
IGNORED(getmaxcolor) IGNORED(setlinestyle) IGNORED(setfillstyle) IGNORED(settextstyle) IGNORED(outtext)
IGNORED(outtextxy) IGNORED(line) IGNORED(lineto) IGNORED(moveto) IGNORED(circle) IGNORED(rectangle) IGNORED(COLOR)
IGNORED(bar) IGNORED(arc) IGNORED(ellipse) IGNORED(floodfill) IGNORED(getpixel) IGNORED(settextjustify)
IGNORED(textwidth) IGNORED(textheight) IGNORED(clearviewport) IGNORED(setgraphmode) IGNORED(getgraphmode)
#endif
