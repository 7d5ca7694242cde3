#include <GLUT/glut.h>
#include <OpenGL/glu.h>
#include <GL/glext.h>
#include <iostream>
int x1, y1, x2, y2;
char comma;
void show() {
    glBegin(GL_POINTS);
    int dx = abs(x2 - x1), dy = abs(y2 - y1), sx = x1 < x2 ? 1 : -1, sy = y1 < y2 ? 1 : -1;
    int x = x1, y = y1, error = dx - dy;
    for (;;) {
        glVertex2i(x, y);
        if (x == x2 && y == y2) break;
        int doubled = 2 * error;
        if (doubled > -dy) error -= dy, x += sx;
        if (doubled < dx) error += dx, y += sy;
    }
    glEnd();
}
int main(int argc, char** argv) {
    std::cin >> x1 >> comma >> y1 >> x2 >> comma >> y2;
    glutDisplayFunc(show);
    glutMainLoop();
}
