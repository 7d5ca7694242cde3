#include <GL/glut.h>

int choice;

void dda(int x1, int y1, int x2, int y2) {
    int steps = abs(x2 - x1) > abs(y2 - y1) ? abs(x2 - x1) : abs(y2 - y1);
    for (int i = 0; i < steps; i++) glVertex2i(x1 + 0.5 + 1.0 * i * (x2 - x1) / steps, y1 + 0.5 + 1.0 * i * (y2 - y1) / steps);
}

void display(void) {
    if (choice) dda(0, 0, 100, 50);
}

int main() {
    gluOrtho2D(0, 640, 480, 0);
    glutDisplayFunc(display);
    glutMainLoop();
}
