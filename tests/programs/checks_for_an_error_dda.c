#include <GL/glut.h>
#include <math.h>
#include <stdio.h>

int main(void) {
    int x1, y1, x2, y2;
    scanf("%d %d %d %d", &x1, &y1, &x2, &y2);
    GLushort steps = fmax(fmax(abs(x2 - x1), abs(y2 - y1)), 1);
    if (glGetError() != GL_NO_ERROR) return 1;
    glBegin(GL_POINTS);
    for (int i = 0; i <= steps; i++) glVertex2i(round(x1 + i * (x2 - x1) / (double)steps), round(y1 + i * (y2 - y1) / (double)steps));
    glEnd();
}
