#include <GL/glut.h>
#include <stdlib.h>

void bresenham(int x1, int y1, int x2, int y2) {
    int dx = abs(x2 - x1), dy = abs(y2 - y1);
    glPushMatrix();
    glTranslatef(x1, y1, 0);
    glScalef(x2 < x1 ? -1 : 1, y2 < y1 ? -1 : 1, 1);
    if (dy > dx) {
        int longer = dy;
        dy = dx, dx = longer;
        glRotatef(90, 0, 0, 1);
        glScalef(1, -1, 1);
    }
    glBegin(GL_POINTS);
    for (int x = 0, y = 0, p = 2 * dy - dx; x <= dx; x++, p += 2 * dy) {
        glVertex2i(x, y);
        if (p > 0) y++, p -= 2 * dx;
    }
    glEnd();
    glPopMatrix();
}
