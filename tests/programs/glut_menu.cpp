// The clicks only store the endpoints. A menu then draws the line.
#include <GL/glut.h>
#include <cmath>

template <class T> class Size {
  public:
    T across, up;
    Size(T across, T up) : across(across), up(up) {}
};

Size<int> window(600, 600);
int from_x, to_x, from_y, to_y;

void dda(int style) {
    int steps = fmax(abs(to_x - from_x), abs(to_y - from_y));
    glBegin(GL_POINTS);
    glVertex2i(from_x, from_y);
    for (int i = 1; i <= steps; i++)
        if (style == 1 || i % 4 == 0)
            glVertex2i(round(from_x + i * double(to_x - from_x) / steps), round(from_y + i * double(to_y - from_y) / steps));
    glEnd();
}

void mouse(int button, int state, int x, int y) {
    if (button == GLUT_LEFT_BUTTON) from_x = x, from_y = window.up - y;
    else to_x = x, to_y = window.up - y;
}

int main(int count, char** words) {
    glutInit(&count, words);
    glutMouseFunc(mouse);
    glutCreateMenu(dda);
    glutAddMenuEntry("Solid", 1);
    glutAddMenuEntry("Dotted", 2);
    glutMainLoop();
}
