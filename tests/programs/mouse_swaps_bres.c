#include <GL/glut.h>
#include <stdlib.h>

int startX, startY, clicks;

void bresenham(int x, int y, int x2, int y2) {
    const int dx = x2 - x, dy = abs(y2 - y), step = y2 < y ? -1 : 1;
    glBegin(GL_POINTS);
    for (int error = dx - dy; glVertex2i(x, y), x < x2 || y != y2;) {
        const int twice = 2 * error;
        if (twice > -dy) error -= dy, x++;
        if (twice < dx) error += dx, y += step;
        if (x > x2) break;
    }
    glEnd();
}

void mouse(int button, int state, int x, int y) {
    if (state != GLUT_DOWN) return;
    if (clicks++ % 2 == 0) startX = x, startY = y;
    else if (startX <= x) bresenham(startX, startY, x, y);
    else bresenham(x, y, startX, startY);
}

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutMouseFunc(mouse);
    glutMainLoop();
}
