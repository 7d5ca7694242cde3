#include <GL/glut.h>

void label(const char* text, float x, float y) {
    for (glRasterPos2f(x, y); *text; text++) glutBitmapCharacter(GLUT_BITMAP_8_BY_13, *text);
}

void bresenham(int x1, int y1, int x2, int y2) {
    label("A", x1, y1);
    int dx = abs(x2 - x1), dy = -abs(y2 - y1), error = dx + dy;
    for (;;) {
        glVertex2i(x1, y1);
        if (x1 == x2 && y1 == y2) break;
        int twice = 2 * error;
        if (twice >= dy) error += dy, x1 += x2 > x1 ? 1 : -1;
        if (twice <= dx) error += dx, y1 += y2 > y1 ? 1 : -1;
    }
}

void dragged(int x, int y) { bresenham(0, 0, x, y); }

int main() {
    glutMotionFunc(&dragged);
    glutMainLoop();
}
