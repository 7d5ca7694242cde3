#include <GL/glut.h>
#include <stdio.h>

int gamma, index[4];
GLint lround(GLfloat value);

void dda(int x1, int y1, int x2, int y2) {
    int across = x2 > x1 ? x2 - x1 : x1 - x2, up = y2 > y1 ? y2 - y1 : y1 - y2;
    gamma = across > up ? across : up;
    glBegin(GL_POINTS);
    glVertex2i(x1, y1);
    for (int i = 1; i <= gamma; i++)
        glVertex2i(lround(x1 + (float)i * (x2 - x1) / gamma), lround(y1 + (float)i * (y2 - y1) / gamma));
    glEnd();
}

GLint lround(GLfloat value) { return value + 0.5; }

void display() { dda(index[0], index[1], index[2], index[3]); }

int main(int argc, char** argv) {
    scanf("%d %d %d %d", index, index + 1, index + 2, index + 3);
    glutInit(&argc, argv);
    glutDisplayFunc(display);
    glutMainLoop();
}
