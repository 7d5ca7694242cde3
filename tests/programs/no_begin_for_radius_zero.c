#include <GL/glut.h>
#include <stdio.h>

int main(void) {
    int r;
    scanf("%d", &r);
    if (r == 0) glVertex2i(0, 0);
    for (int x = 0, y = r, p = 1 - r; x <= y && r > 0; x++) {
        glBegin(GL_POINTS);
        for (int a = -1; a <= 1; a += 2)
            for (int b = -1; b <= 1; b += 2) glVertex2i(a * x, b * y), glVertex2i(a * y, b * x);
        glEnd();
        p += p < 0 ? 2 * x + 3 : 2 * (x - y--) + 5;
    }
}
