#include <GL/glut.h>
#include <cmath>

void dda(float x1, float y1, float x2, float y2) {
    float steps = std::max(1.0f, std::max(std::abs(x2 - x1), std::abs(y2 - y1)));
    glBegin(GL_POINTS);
    for (int i = 0; i <= steps; i++) glVertex2i(round(x1 + i * (x2 - x1) / steps), round(y1 + i * (y2 - y1) / steps));
    glEnd();
}
