// Stands in for GLUT and old OpenGL. Vertices are recorded unless they are of something other than
// points, and the main loop draws one frame.
#ifndef LINELAB_GLUT_H
#define LINELAB_GLUT_H
#include <conio.h>
#include <math.h>
#include <stdlib.h>

typedef int GLint, GLsizei;
typedef unsigned GLenum, GLuint;
typedef short GLshort;
typedef float GLfloat;
typedef double GLdouble;
typedef void GLvoid;
typedef unsigned char GLubyte;
enum { GL_POINTS };

void linelab_plot(double x, double y);
static int linelab_mode;
static void (*linelab_display)();

inline void glBegin(int mode) { linelab_mode = mode; }
inline void glEnd() { linelab_mode = GL_POINTS; }
inline void glVertex2d(double x, double y) {
    if (linelab_mode == GL_POINTS) linelab_plot(x, y);
}
inline void glVertex2f(float x, float y) { glVertex2d(x, y); }
inline void glVertex2i(int x, int y) { glVertex2d(x, y); }
inline void glVertex3d(double x, double y, double) { glVertex2d(x, y); }
inline void glVertex3f(float x, float y, float) { glVertex2d(x, y); }
inline void glVertex3i(int x, int y, int) { glVertex2d(x, y); }
inline void glVertex2s(short x, short y) { glVertex2d(x, y); }
inline void glVertex2iv(const int* point) { glVertex2d(point[0], point[1]); }
inline void glVertex2fv(const float* point) { glVertex2d(point[0], point[1]); }
inline void glVertex2dv(const double* point) { glVertex2d(point[0], point[1]); }
inline void glutDisplayFunc(void (*display)()) { linelab_display = display; }
inline void glutMainLoop() {
    if (linelab_display) linelab_display();
    exit(0);
}

// Whatever else of OpenGL the program names.
#include <other-gl.h>
#endif
