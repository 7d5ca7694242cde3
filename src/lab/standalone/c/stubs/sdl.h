// SDL's renderer.
#ifdef LINELAB_SDL
typedef unsigned char Uint8;
typedef unsigned Uint32;
typedef struct SDL_Window SDL_Window;
typedef struct SDL_Renderer SDL_Renderer;
typedef struct { int x, y, w, h; } SDL_Rect;
typedef struct { int x, y; } SDL_Point;
typedef struct { Uint8 r, g, b, a; } SDL_Color;
typedef struct { int type; struct { struct { int sym; } keysym; } key; struct { int button, x, y; } button, motion; } SDL_Event;
#define SDL_QUIT 1

#define linelab_SDL_CreateWindow(...) ((SDL_Window*)&lab_window)
#define linelab_SDL_CreateRenderer(...) ((SDL_Renderer*)&lab_window)
static inline const char* linelab_SDL_GetError(void) { return ""; }
static inline int linelab_SDL_RenderClear(SDL_Renderer* renderer) { return lab_clear(), 0; }
static inline int linelab_SDL_RenderDrawPoint(SDL_Renderer* renderer, int x, int y) { return lab_screen_pixel(x, y), 0; }
static inline int linelab_SDL_RenderFillRect(SDL_Renderer* renderer, const SDL_Rect* cell) {
    return lab_screen_shape("SDL_RenderFillRect", cell->x, cell->y), 0;
}
static inline int linelab_SDL_RenderDrawLine(SDL_Renderer* renderer, int x, int y, int x2, int y2) {
    return lab_screen_shape("SDL_RenderDrawLine", x, y), lab_shape("SDL_RenderDrawLine", x2, y2), 0;
}
static inline int linelab_SDL_WaitEvent(SDL_Event* event) { return event->type = SDL_QUIT; }
// A loop takes events until there are none, so SDL_QUIT is followed by no event.
static int lab_event;
static inline int linelab_SDL_PollEvent(SDL_Event* event) { return event->type = lab_event = !lab_event && lab_end_frame(1); }
#endif
