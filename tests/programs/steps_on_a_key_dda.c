#include <GL/glut.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int x, y, x2, y2, steps, shown;

void key(unsigned char which, int at_x, int at_y) { shown++, glutPostRedisplay(); }

void display(void) {
    glBegin(GL_POINTS);
    for (int i = 0; i <= steps && i <= shown; i++) {
        const double part = steps ? (double)i / steps : 0;
        glVertex2i(lround(x + part * (x2 - x)), lround(y + part * (y2 - y)));
    }
    glEnd();
}

int main(void) {
    scanf("%d %d %d %d", &x, &y, &x2, &y2);
    steps = fmax(abs(x2 - x), abs(y2 - y));
    glutKeyboardFunc(key);
    glutDisplayFunc(display);
    glutMainLoop();
}
