// Old OpenGL, GLUT and GLFW. linelab declares their other constants and functions, which do nothing.
#ifdef LINELAB_GL
typedef int GLint, GLsizei;
typedef unsigned GLenum, GLuint, GLbitfield;
typedef short GLshort;
typedef unsigned short GLushort;
typedef signed char GLbyte;
typedef long GLsizeiptr;
typedef float GLfloat, GLclampf;
typedef double GLdouble;
typedef void GLvoid;
typedef char GLchar;
typedef unsigned char GLubyte, GLboolean;
typedef struct GLFWwindow GLFWwindow;
typedef void* GLADloadproc;
static int glewExperimental;
#define GL_FALSE 0
#define GL_TRUE 1
#define GL_NO_ERROR 0
#define GL_POINTS 0
#define GL_LINES 1
#define GL_LINE_LOOP 2
#define GL_LINE_STRIP 3
#define GL_TRIANGLES 4
#define GL_TRIANGLE_STRIP 5
#define GL_TRIANGLE_FAN 6
#define GL_QUADS 7
#define GL_QUAD_STRIP 8
#define GL_POLYGON 9
#define GL_ARRAY_BUFFER LAB_VERTICES
#define GL_SHORT LAB_SHORT
#define GL_INT LAB_INT
#define GL_UNSIGNED_INT LAB_UNSIGNED
#define GL_FLOAT LAB_FLOAT
#define GL_DOUBLE LAB_DOUBLE
#define GLEW_OK 0
#define GLUT_LEFT_BUTTON 0
#define GLUT_RIGHT_BUTTON 2
#define GLUT_DOWN 0
#define GLUT_UP 1
#define GLUT_WINDOW_WIDTH 102
#define GLUT_SCREEN_WIDTH 200
#define GLUT_ELAPSED_TIME 700
#endif

static int lab_mode, lab_vertices, lab_segment_ends;
static void (*lab_display)(void), (*lab_when_idle)(void);
static void (*lab_motion)(int, int);
static void (*lab_reshape)(int, int);
static void (*lab_mouse)(int, int, int, int);

// The current matrix, and the saved ones below it on the stack. It has the origin, and the directions of x and y. Only
// moves, mirrors and quarter turns are applied, because anything else would not keep the pixels on their grid. `skipped` is
// the function that asked for something else.
static struct LabMatrix { double x, y; int across[2], up[2]; const char* skipped; } lab_matrices[32] = {{0, 0, {1, 0}, {0, 1}}};
static struct LabMatrix* lab_matrix = lab_matrices;
static inline void linelab_glLoadIdentity(void) {
    const struct LabMatrix identity = {0, 0, {1, 0}, {0, 1}};
    *lab_matrix = identity;
}
static inline void lab_transform(double* x, double* y) {
    const double new_x = lab_matrix->x + *x * lab_matrix->across[0] + *y * lab_matrix->up[0];
    *y = lab_matrix->y + *x * lab_matrix->across[1] + *y * lab_matrix->up[1], *x = new_x;
}
static inline void linelab_glTranslatef(double x, double y, double z) { lab_transform(&x, &y), lab_matrix->x = x, lab_matrix->y = y; }
static inline void linelab_glScalef(double x, double y, double z) {
    for (int axis = 0; axis < 2; axis++) lab_matrix->across[axis] *= x < 0 ? -1 : 1, lab_matrix->up[axis] *= y < 0 ? -1 : 1;
}
static inline void linelab_glRotatef(double angle, double x, double y, double z) {
    const int turns = (int)((z < 0 ? -angle : angle) / 90);
    if (angle == 0) return;
    if (x != 0 || y != 0 || angle != (int)(angle / 90) * 90.0) lab_matrix->skipped = "glRotate";
    else for (int turn = 0; turn < (turns & 3); turn++)
        for (int axis = 0; axis < 2; axis++) {
            const int across = lab_matrix->across[axis];
            lab_matrix->across[axis] = lab_matrix->up[axis], lab_matrix->up[axis] = -across;
        }
}
static inline void linelab_glMultMatrixf(const void* matrix) { lab_matrix->skipped = "glMultMatrix"; }
// A display list is drawn when it is made. That is right only if it is called with the same matrix.
static struct LabMatrix lab_list_matrix;
static inline void linelab_glNewList(unsigned name, int mode) { lab_list_matrix = *lab_matrix; }
static inline void linelab_glCallList(unsigned name) {
    if (memcmp(&lab_list_matrix, lab_matrix, offsetof(struct LabMatrix, skipped)) != 0) lab_lacks("glCallList");
}
// A projection that starts at -0.5 makes OpenGL round each vertex.
static double lab_half_pixel;
static inline void linelab_glPopMatrix(void) { lab_matrix -= lab_matrix > lab_matrices; }
static inline void linelab_glPushMatrix(void) {
    if (lab_matrix < lab_matrices + 31) lab_matrix[1] = *lab_matrix, lab_matrix++;
}

static const char* const lab_modes[] = {"", "GL_LINES", "GL_LINE_LOOP", "GL_LINE_STRIP", "GL_TRIANGLES",
    "GL_TRIANGLE_STRIP", "GL_TRIANGLE_FAN", "GL_QUADS", "GL_QUAD_STRIP", "GL_POLYGON"};

// A filled shape may be a large pixel, so its centre is recorded. The centre of a round shape would have a rounding
// error, so such a shape is recorded by its first vertex.
enum { LAB_MOST_CORNERS = 6 };
static double lab_corners[2][LAB_MOST_CORNERS];
static inline double lab_middle(const double* values) {
    double least = *values, most = *values;
    int index;
    for (index = 1; lab_vertices <= LAB_MOST_CORNERS && index < lab_vertices; index++) {
        if (values[index] < least) least = values[index];
        if (values[index] > most) most = values[index];
    }
    return (least + most) / 2;
}
static inline void lab_end_shape(void) {
    if (lab_vertices) lab_shape(lab_modes[lab_mode], lab_middle(lab_corners[0]), lab_middle(lab_corners[1]));
    lab_vertices = 0;
}
static inline void lab_add_corner(double x, double y) {
    if (lab_vertices < LAB_MOST_CORNERS) lab_corners[0][lab_vertices] = x, lab_corners[1][lab_vertices] = y;
    // GL_TRIANGLES and GL_QUADS draw several squares.
    if (++lab_vertices == (lab_mode == 4 ? 6 : lab_mode == 7 ? 4 : 0)) lab_end_shape();
}

// A segment that is no more than one unit long covers only its first pixel.
static inline void lab_add_segment_end(double x, double y) {
    double* const first = lab_corners[0];
    if (lab_segment_ends++ % 2 == 0) first[0] = x, first[1] = y;
    else if (x >= first[0] && x <= first[0] + 1 && y >= first[1] && y <= first[1] + 1) lab_shape("GL_LINES/1", first[0], first[1]);
}

// OpenGL ignores a vertex that is not between glBegin and glEnd. But linelab may call a function by itself, and its
// caller may have the glBegin. In such a call, vertices count until the first glBegin. After that this is -1.
static int lab_early_vertices;
static inline void linelab_glBegin(int mode) {
    if (lab_early_vertices > 0) lab_forget_points(), lab_note(LAB_IGNORED_VERTEX);
    lab_end_shape(), lab_mode = mode, lab_early_vertices = -1, lab_segment_ends = 0;
}
static inline void linelab_glClear(int buffers) { lab_clear(); }
static inline void linelab_glEnd(void) { lab_end_shape(), lab_mode = -1; }
static inline void linelab_glVertex2d(double x, double y) {
    lab_transform(&x, &y);
    x += lab_half_pixel, y += lab_half_pixel;
    if (lab_matrix->skipped) lab_lacks(lab_matrix->skipped);
    if (lab_early_vertices >= 0 && !lab_is_way("call")) lab_mode = -1;
    lab_early_vertices += lab_mode == 0 && lab_early_vertices >= 0;
    if (lab_mode == 0) lab_plot(x, y);
    else if (lab_mode < 0) lab_note(LAB_IGNORED_VERTEX);
    else if (lab_mode <= 3) lab_shape(lab_modes[lab_mode], x, y);
    else if (lab_mode <= 9) lab_add_corner(x, y);
    if (lab_mode == 1) lab_add_segment_end(x, y);
}
static inline void linelab_glVertex2f(float x, float y) { linelab_glVertex2d(x, y); }
static inline void linelab_glVertex2i(int x, int y) { linelab_glVertex2d(x, y); }
static inline void linelab_glVertex2s(short x, short y) { linelab_glVertex2d(x, y); }
static inline void linelab_glVertex3d(double x, double y, double z) { linelab_glVertex2d(x, y); }
static inline void linelab_glVertex3f(float x, float y, float z) { linelab_glVertex2d(x, y); }
static inline void linelab_glVertex3i(int x, int y, int z) { linelab_glVertex2d(x, y); }
static inline void linelab_glVertex2iv(const int* point) { linelab_glVertex2d(point[0], point[1]); }
static inline void linelab_glVertex2fv(const float* point) { linelab_glVertex2d(point[0], point[1]); }
static inline void linelab_glVertex2dv(const double* point) { linelab_glVertex2d(point[0], point[1]); }
static inline void linelab_glRectf(double x, double y, double x2, double y2) { lab_shape("glRect", (x + x2) / 2, (y + y2) / 2); }
static inline void linelab_gluOrtho2D(double left, double right, double bottom, double top) {
    lab_y_down(bottom > top);
    lab_half_pixel = left == -0.5 && right > 50 ? 0.5 : 0;
}
static inline void linelab_glOrtho(double left, double right, double bottom, double top, double from, double to) {
    linelab_gluOrtho2D(left, right, bottom, top);
}

// Vertex arrays. Buffers and array objects share one set of names, and attribute 0 is the position.
enum { LAB_VERTICES = 4, LAB_SHORT, LAB_INT, LAB_UNSIGNED, LAB_FLOAT, LAB_DOUBLE, LAB_NAMES = 64 };
static struct { char* bytes; size_t size; } lab_buffers[LAB_NAMES];
static struct LabArray { int buffer, parts, type, stride; const char* start; } lab_arrays[LAB_NAMES];
static int lab_last_name, lab_bound_buffer, lab_bound_array;

static inline void linelab_glGenBuffers(int count, unsigned* names) {
    while (count-- > 0) *names++ = lab_last_name++ % (LAB_NAMES - 1) + 1;
}
static inline void linelab_glBindVertexArray(unsigned name) { lab_bound_array = name % LAB_NAMES; }
static inline void linelab_glBindBuffer(int target, unsigned name) {
    if (target == LAB_VERTICES) lab_bound_buffer = name % LAB_NAMES;
}
static inline void linelab_glBufferSubData(int target, size_t offset, size_t size, const void* bytes) {
    if (target == LAB_VERTICES && bytes && offset + size <= lab_buffers[lab_bound_buffer].size)
        memcpy(lab_buffers[lab_bound_buffer].bytes + offset, bytes, size);
}
static inline void linelab_glBufferData(int target, size_t size, const void* bytes, int usage) {
    if (target != LAB_VERTICES) return;
    free(lab_buffers[lab_bound_buffer].bytes);
    lab_buffers[lab_bound_buffer].bytes = (char*)calloc(1, size), lab_buffers[lab_bound_buffer].size = size;
    linelab_glBufferSubData(target, 0, size, bytes);
}
static inline void linelab_glVertexPointer(int parts, int type, int stride, const void* start) {
    const struct LabArray array = {lab_bound_buffer, parts, type, stride, (const char*)start};
    lab_arrays[lab_bound_array] = array;
}
static inline void linelab_glVertexAttribPointer(int attribute, int parts, int type, int is_normalized, int stride, const void* start) {
    if (attribute == 0) linelab_glVertexPointer(parts, type, stride, start);
}
static inline double lab_coordinate(int type, const char* at) {
    if (type == LAB_FLOAT) return *(const float*)at;
    if (type == LAB_DOUBLE) return *(const double*)at;
    return type == LAB_SHORT ? *(const short*)at : *(const int*)at;
}
static inline void linelab_glDrawArrays(int mode, int first, int count) {
    const struct LabArray array = lab_arrays[lab_bound_array];
    const size_t size = array.type == LAB_SHORT ? 2 : array.type == LAB_DOUBLE ? 8 : 4;
    const size_t stride = array.stride ? array.stride : array.parts * size;
    size_t at = (size_t)array.start + first * stride;
    if (array.parts < 2 || array.type > LAB_DOUBLE || !(array.buffer || array.start)) return;
    // With a buffer, the start is an offset into it. A count that is too large must not read past its end.
    for (linelab_glBegin(mode); count-- > 0 && !(array.buffer && at + 2 * size > lab_buffers[array.buffer].size); at += stride) {
        const char* vertex = array.buffer ? lab_buffers[array.buffer].bytes + at : (const char*)at;
        linelab_glVertex2d(lab_coordinate(array.type, vertex), lab_coordinate(array.type, vertex + size));
    }
    linelab_glEnd();
}
// Every shader compiles and links.
static inline void linelab_glGetShaderiv(unsigned name, int which, int* value) { *value = 1; }

// This size counts only for a window that is created later. 300 is the default of GLUT.
static int lab_next_width = 300, lab_next_height = 300;
static inline void linelab_glutInitWindowSize(int width, int height) { lab_next_width = width, lab_next_height = height; }
static inline int linelab_glutCreateWindow(const char* title) { return lab_resize(lab_next_width, lab_next_height), 1; }
// A second passes each time that the program asks for the time.
static int lab_time;
static inline int linelab_glutGet(int which) { return which == 700 ? lab_time += 1000 : which == 102 || which == 200 ? lab_width : lab_height; }
static inline void linelab_glutDisplayFunc(void (*display)(void)) {
    if (lab_display && lab_display != display) lab_note(LAB_SECOND_DISPLAY);
    lab_display = display;
}
static inline void linelab_glutReshapeFunc(void (*reshape)(int, int)) { lab_reshape = reshape; }
static inline void linelab_glutMouseFunc(void (*mouse)(int, int, int, int)) { lab_mouse = mouse; }
static inline void linelab_glutMotionFunc(void (*motion)(int, int)) { lab_motion = motion; }
static inline void linelab_glutIdleFunc(void (*idle)(void)) { lab_when_idle = idle; }
// Only the last timer is kept, and it does not wait.
static void (*lab_timer)(int);
static int lab_timer_value, lab_needs_display;
static inline void linelab_glutTimerFunc(unsigned time, void (*timer)(int), int value) { lab_timer = timer, lab_timer_value = value; }
static inline void linelab_glutPostRedisplay(void) { lab_needs_display = 1; }
static inline void lab_draw_frames(void) {
    for (lab_needs_display = 1; (lab_needs_display || lab_timer || lab_when_idle) && !lab_end_frame(1);) {
        void (*const timer)(int) = lab_timer;
        if (lab_needs_display) {
            lab_needs_display = 0;
            if (lab_display) lab_display();
            if (lab_end_frame(1)) break;
        }
        if (timer && timer == lab_timer) lab_timer = 0, timer(lab_timer_value);
        if (lab_when_idle) lab_when_idle();
    }
}
// If a menu has dotted or dashed lines, its entry for a solid line is chosen. A menu that has several such entries, or
// that names an algorithm, is left alone. The search then finds each algorithm's function.
static void (*lab_menu)(int), (*lab_solid_menu)(int);
static int lab_solid_entry, lab_solid_count, lab_has_line_styles, lab_has_algorithms;
static inline int linelab_glutCreateMenu(void (*menu)(int)) { return lab_menu = menu, 1; }
static inline int lab_has_word(const char* text, const char* word) {
    for (; *text; text++) {
        size_t at = 0;
        while (word[at] && (text[at] | 32) == word[at]) at++;
        if (!word[at]) return 1;
    }
    return 0;
}
static inline void linelab_glutAddMenuEntry(const char* label, int entry) {
    lab_has_line_styles |= lab_has_word(label, "dot") || lab_has_word(label, "dash");
    lab_has_algorithms |= lab_has_word(label, "dda") || lab_has_word(label, "bres");
    if (lab_has_word(label, "solid") || lab_has_word(label, "simple") || lab_has_word(label, "normal"))
        lab_solid_menu = lab_menu, lab_solid_entry = entry, lab_solid_count++;
}
static inline void linelab_glutMainLoop(void) {
    int x, y, count;
    if (lab_reshape) lab_reshape(lab_width, lab_height);
    if (lab_has_line_styles && lab_solid_count > 0) lab_note(LAB_LINE_STYLES);
    if (lab_has_line_styles && !lab_has_algorithms && lab_solid_count == 1 && lab_solid_menu) lab_solid_menu(lab_solid_entry);
    for (count = 0; lab_mouse && lab_click(&x, &y); count++) {
        const int button = lab_is_right_click(count) ? 2 : 0, is_a_drag = lab_is_way("drag");
        if (is_a_drag && count > 0 && lab_motion) lab_motion(x, y);
        if (!is_a_drag || count == 0) lab_mouse(button, 0, x, y);
        if (!is_a_drag || count > 0) lab_mouse(button, 1, x, y);
    }
    lab_draw_frames();
    lab_end_case();
}

static int lab_window;
static inline int linelab_glfwInit(void) { return 1; }
static inline int linelab_glfwWindowShouldClose(void* window) { return lab_end_frame(1); }
#define linelab_glfwCreateWindow(width, height, ...) (lab_resize(width, height), (GLFWwindow*)&lab_window)
#define linelab_gladLoadGL(...) 1
#define linelab_gladLoadGLLoader(...) 1
static inline void linelab_glfwGetFramebufferSize(void* window, int* width, int* height) { *width = lab_width, *height = lab_height; }
