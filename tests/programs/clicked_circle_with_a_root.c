#include <GL/glut.h>
#include <math.h>

int clicks, cx, cy;

void click(int button, int state, int px, int py) {
    if (state != GLUT_DOWN) return;
    if (clicks++ % 2 == 0) {
        cx = px, cy = py;
        return;
    }
    int r = sqrt((px - cx) * (px - cx) + (py - cy) * (py - cy)), p = 1 - r;
    glBegin(GL_POINTS);
    for (int x = 0, y = r; x <= y; p += 2 * x + 1) {
        for (int i = 0; i < 8; i++) glVertex2i(cx + (i & 1 ? -1 : 1) * (i & 4 ? y : x), cy + (i & 2 ? -1 : 1) * (i & 4 ? x : y));
        x++;
        if (p >= 0) y = sqrt(r * r - x * x) + 0.5, p -= 2 * y;
    }
    glEnd();
}

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutCreateWindow("circle");
    glutMouseFunc(click);
    glutMainLoop();
}
