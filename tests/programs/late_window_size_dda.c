#include <GL/glut.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int ends[4];

void display(void) {
    int left = glutGet(GLUT_WINDOW_WIDTH) / 2, dx = ends[2] - ends[0], dy = ends[3] - ends[1];
    int steps = abs(dx) > abs(dy) ? abs(dx) : abs(dy);
    glBegin(GL_POINTS);
    for (int i = 0; i <= steps; i++) {
        double part = steps ? (double)i / steps : 0;
        glVertex2i(left + lround(ends[0] + part * dx), lround(ends[1] + part * dy));
    }
    glEnd();
}

int main(int argc, char** argv) {
    scanf("%d %d %d %d", &ends[0], &ends[1], &ends[2], &ends[3]);
    glutInit(&argc, argv);
    glutCreateWindow("DDA");
    glutInitWindowSize(800, 800);
    glutDisplayFunc(display);
    glutMainLoop();
}
