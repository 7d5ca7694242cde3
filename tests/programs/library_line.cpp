#include <graphics.h>
void dda(int x1, int y1, int x2, int y2) { line(x1, y1, x2, y2); }
