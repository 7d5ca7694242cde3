#include <GL/glut.h>
#include <algorithm>
#include <cmath>

using real = long double;

struct Point {
    real x, y;
    float r, g, b;
};

void dda(Point from, Point to) {
    const real steps = std::max({std::abs(to.x - from.x), std::abs(to.y - from.y), real(1)});
    glColor3f(from.r, from.g, from.b);
    glBegin(GL_POINTS);
    for (int i = 0; i <= steps; i++)
        glVertex2i(std::round(from.x + i * (to.x - from.x) / steps), std::round(from.y + i * (to.y - from.y) / steps));
    glEnd();
}
