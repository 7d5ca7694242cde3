#include <GL/glut.h>
#include <math.h>

int is_solid, count;

void dda(int x1, int y1, int x2, int y2) {
    const double steps = fmax(fmax(abs(x2 - x1), abs(y2 - y1)), 1);
    glBegin(GL_POINTS);
    for (int i = 0; i <= steps; i++)
        if (is_solid || count++ % 16 < 9) glVertex2i(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps));
    glEnd();
}

void menu(int entry) {
    if (entry == 1) dda(rand() % 100, rand() % 100, rand() % 100, rand() % 100);
    else is_solid = entry == 2;
}

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutCreateMenu(menu);
    glutAddMenuEntry("Draw with DDA", 1);
    glutAddMenuEntry("Normal", 2);
    glutAddMenuEntry("Dashed", 3);
    glutMainLoop();
}
