// raylib.
#ifdef LINELAB_RAYLIB
#include <stdbool.h>
typedef struct Vector2 { float x, y; } Vector2;
typedef struct Color { unsigned char r, g, b, a; } Color;
static Color LIGHTGRAY, GRAY, DARKGRAY, YELLOW, GOLD, ORANGE, PINK, RED, MAROON, GREEN, LIME, DARKGREEN, SKYBLUE, BLUE;
static Color DARKBLUE, PURPLE, VIOLET, BROWN, WHITE, BLACK, BLANK, MAGENTA, RAYWHITE;

static inline void linelab_InitWindow(int width, int height, const char* title) { lab_resize(width, height); }
static inline int linelab_GetScreenWidth(void) { return lab_width; }
static inline int linelab_GetScreenHeight(void) { return lab_height; }
static inline int linelab_WindowShouldClose(void) { return lab_end_frame(1); }
static inline void linelab_EndDrawing(void) { lab_idle(); }
static inline void linelab_DrawPixel(int x, int y, Color colour) { lab_screen_pixel(x, y); }
static inline void linelab_DrawPixelV(Vector2 point, Color colour) { lab_screen_pixel(point.x, point.y); }
static inline void linelab_DrawCircle(int x, int y, float radius, Color colour) { lab_screen_shape("DrawCircle", x, y); }
static inline void linelab_DrawRectangle(int x, int y, int across, int down, Color colour) { lab_screen_shape("DrawRectangle", x, y); }
static inline void linelab_DrawLine(int x, int y, int x2, int y2, Color colour) {
    lab_screen_shape("DrawLine", x, y), lab_shape("DrawLine", x2, y2);
}
#endif
