#include <GL/glut.h>

int main() {
    int cx, cy, r;
    scanf("%d %d %d", &cx, &cy, &r);
    glBegin(GL_POLYGON);
    for (int degrees = 0; degrees < 360; degrees++)
        glVertex2d(cx + r * cos(degrees * M_PI / 180), cy + r * sin(degrees * M_PI / 180));
    glEnd();
}
