/* The function needs a decision value that other code calculates, so linelab must not call it with the endpoints alone. */
#include <GL/glut.h>

int ax, ay, bx, by, first;

void bresenham(void) {
    int x, y = ay, p = first;
    for (x = ax; x <= bx; x++) {
        glVertex2i(x, y);
        if (p > 0) y++, p -= 2 * (bx - ax);
        p += 2 * (by - ay);
    }
}

void key(unsigned char letter, int x, int y) {
    ax = bx, ay = by, bx = x, by = y;
    first = 2 * (by - ay) - (bx - ax);
    bresenham();
}

int main() {
    glutKeyboardFunc(key);
    glutMainLoop();
}
