#include <graphics.h>

void dot(int x, int y, int colour = WHITE) { putpixel(x, y, colour); }

int main() {
    dot(1, missing);
}
