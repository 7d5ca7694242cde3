#include <GL/glut.h>

void outline(int cx, int cy, int r) {
    glBegin(GL_POINTS);
    for (int x = 0, y = r, p = 1 - r; x < y; x++) {
        for (int a = -1; a <= 1; a += 2)
            for (int b = -1; b <= 1; b += 2) glVertex2i(cx + a * x, cy + b * y), glVertex2i(cx + a * y, cy + b * x);
        if (p < 0) p += 2 * x + 3;
        else p += 2 * (x - y--) + 5;
    }
    glEnd();
}

void disc(int cx, int cy, int r) {
    glBegin(GL_LINES);
    for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
        for (int b = -1; b <= 1; b += 2) {
            glVertex2i(cx - x, cy + b * y), glVertex2i(cx + x, cy + b * y);
            glVertex2i(cx - y, cy + b * x), glVertex2i(cx + y, cy + b * x);
        }
        if (p < 0) p += 2 * x + 3;
        else p += 2 * (x - y--) + 5;
    }
    glEnd();
}

void show(void) { outline(100, 100, 40), disc(200, 100, 40); }

int main(int count, char** arguments) {
    glutInit(&count, arguments);
    glutDisplayFunc(show);
    glutMainLoop();
}
