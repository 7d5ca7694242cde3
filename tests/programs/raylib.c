#include "raylib.h"

void bresenham(int x1, int y1, int x2, int y2, Color colour) {
    int dx = abs(x2 - x1), dy = -abs(y2 - y1), error = dx + dy;
    for (;;) {
        DrawPixel(x1, y1, colour);
        if (x1 == x2 && y1 == y2) break;
        int twice = 2 * error;
        if (twice >= dy) error += dy, x1 += x2 > x1 ? 1 : -1;
        if (twice <= dx) error += dx, y1 += y2 > y1 ? 1 : -1;
    }
}

int main() {
    InitWindow(640, 480, "Line");
    while (!WindowShouldClose()) {
        BeginDrawing();
        ClearBackground(RAYWHITE);
        bresenham(10, 20, 90, 50, RED);
        EndDrawing();
    }
}
