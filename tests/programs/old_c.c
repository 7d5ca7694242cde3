#include <graphics.h>
#include <alloc.h>
#include <bios.h>
main() {
    int x1, y1, x2, y2;
    scanf("%d %d %d %d", &x1, &y1, &x2, &y2);
    int* new = malloc(2 * sizeof(int));
    int dx = abs(x2 - x1), dy = abs(y2 - y1), sx = x1 < x2 ? 1 : -1, sy = y1 < y2 ? 1 : -1;
    int x = x1, y = y1, error = dx - dy;
    for (;;) {
        new[0] = x, new[1] = y, show(new);
        if (x == x2 && y == y2) break;
        int doubled = 2 * error;
        if (doubled > -dy) error -= dy, x += sx;
        if (doubled < dx) error += dx, y += sy;
    }
}
show(int* this) { putpixel(this[0], this[1], 3); }
