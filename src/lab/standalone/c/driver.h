// What the driver offers to the stubs, and to the code that linelab adds to a program.
#ifndef LINELAB_DRIVER_H
#define LINELAB_DRIVER_H

void lab_plot(double x, double y);
void lab_shape(const char* name, double x, double y);
// The point is in the variable with this name. With no name, a function returned it.
void lab_value(const char* name, double x, double y);
// The same for a point in a flat list that has `count` numbers for each point.
void lab_item(const char* name, int count, double x, double y);
// The program stores something in `array[first][second]`.
void lab_store(const char* array, long first, long second);
#define LAB_FITS(array, index) ((unsigned long)(index) < sizeof(array) / sizeof *(array))
void lab_y_down(int is_down);
void lab_forget_points(void);
// Reports one of these facts. protocol.rs says what they mean.
enum { LAB_IGNORED_VERTEX, LAB_SECOND_DISPLAY, LAB_LINE_STYLES, LAB_FACTS };
void lab_note(int fact);
// The stub of this function cannot do what the program needs.
void lab_lacks(const char* function);

// The program is waiting. If it goes on waiting and draws nothing, the case ends.
void lab_idle(void);
// The program checks for a key or an event. If its picture is finished, this returns 1 and the stub sends one.
// The program may draw `most_pictures` large frames that differ from each other. One more is discarded, and ends the picture.
int lab_end_frame(int most_pictures);
// The program clears its screen. This removes no points. It helps to show that the figure has moved.
void lab_clear(void);
// Has it drawn anything since the last check?
int lab_has_drawn(void);
__attribute__((noreturn)) void lab_end_case(void);

// Is this the way in which the request gives its numbers?
int lab_is_way(const char* way);
int lab_scanf(const char* format, ...);
char* lab_read_line(char* line, int size);
int lab_read_word(char* word, int size);
int lab_click(int* x, int* y);

// Notes that a function has started. If this returns 1, the function must return: it is skipped, or x and y were recorded.
int lab_enter(int function, double x, double y);

// Does this case replace the fixed number with this index in the outline? If so, what is the new value?
int lab_is_replaced(int number);
int lab_replacement(int number);

// Memory for a pointer that linelab must pass. It is all zeros.
void* lab_buffer(void);

// These are added to the end of the program.
void lab_run_main(int count, char** words);
void lab_call(int function, const int* arguments);
void lab_start_case(void);

#endif
