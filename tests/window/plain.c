/* An ordinary OpenGL program, which shares nothing with linelab. It draws lines in an X window, and
 * prints the pixels that the X server then has on the screen.
 *
 *   plain WIDTH HEIGHT LEFT LEAST_Y OFFSET up|down < figures
 *
 * Each line of input is a count and that many points x,y: two points are a line, and more are a loop.
 * Each line of output is the x and y of a lit pixel. */
#include <GL/glx.h>
#include <X11/Xutil.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
    Display *display = XOpenDisplay(NULL);
    if (argc != 7 || !display) return 2;
    int width = atoi(argv[1]), height = atoi(argv[2]), left = atoi(argv[3]), least = atoi(argv[4]);
    int is_down = argv[6][0] == 'd';
    double offset = atof(argv[5]);

    int wanted[] = {GLX_RGBA, GLX_DOUBLEBUFFER, GLX_RED_SIZE, 8, None};
    XVisualInfo *visual = glXChooseVisual(display, DefaultScreen(display), wanted);
    if (!visual) return 3;
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {
        .colormap = XCreateColormap(display, root, visual->visual, AllocNone),
        .event_mask = ExposureMask,
    };
    Window window = XCreateWindow(display, root, 0, 0, width, height, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWEventMask | CWBorderPixel, &attributes);
    XMapRaised(display, window);
    XEvent exposure;
    XNextEvent(display, &exposure);
    glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True));

    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glOrtho(left, left + width, is_down ? least + height : least, is_down ? least : least + height, -1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    for (int count; scanf("%d", &count) == 1;) {
        glBegin(count == 2 ? GL_LINES : GL_LINE_LOOP);
        for (double x, y; count-- > 0 && scanf("%lf,%lf", &x, &y) == 2;) glVertex2d(x + offset, y + offset);
        glEnd();
    }
    glXSwapBuffers(display, window);
    glFinish();
    XSync(display, False);

    XImage *image = XGetImage(display, window, 0, 0, width, height, AllPlanes, ZPixmap);
    for (int row = 0; row < height; row++)
        for (int x = 0; x < width; x++)
            if (XGetPixel(image, x, row) & visual->red_mask)
                printf("%d %d\n", left + x, least + (is_down ? row : height - 1 - row));
    return 0;
}
