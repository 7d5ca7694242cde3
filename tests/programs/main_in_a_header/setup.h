#include <GL/glut.h>

void draw(int x1, int y1, int x2, int y2);

void dot(int x, int y) { glVertex2i(x, y); }

int main() { draw(10, 20, 90, 50); }
