// The console.
// A program that has just drawn may be waiting between two steps, or two of a circle's 8 octants. A `y` lets it go on,
// whatever it has asked. Otherwise Esc lets it end.
static inline int linelab_getch(void) { return lab_idle(), lab_has_drawn() && !lab_end_frame(8) ? 'y' : 27; }
static inline int linelab_kbhit(void) { return lab_idle(), lab_end_frame(1); }
static inline int linelab_getchar(void) { return lab_idle(), '\n'; }
static inline void linelab_exit(int status) { lab_end_case(); }
static inline int linelab_system(const char* command) { return 0; }
// A pipe to a program such as gnuplot leads to a temporary file.
static inline FILE* linelab_popen(const char* command, const char* mode) { return tmpfile(); }
static inline int linelab_pclose(FILE* pipe) { return fclose(pipe); }
static inline int linelab_sleep(double time) { return lab_idle(), 0; }
static inline char* linelab_gets(char* line) { return lab_read_line(line, 80); }
static inline char* linelab_fgets(char* line, int size, FILE* file) {
    return file == stdin ? lab_read_line(line, size) : fgets(line, size, file);
}
// A program may redirect its input and output to files. linelab still types the input and reads the output.
static inline int lab_is_standard(FILE* file) { return file == stdin || file == stdout || file == stderr; }
static inline FILE* linelab_freopen(const char* name, const char* mode, FILE* file) {
    return lab_is_standard(file) ? file : freopen(name, mode, file);
}
// linelab does not copy a program's data files, so such a file is empty.
static inline FILE* linelab_fopen(const char* name, const char* mode) {
    FILE* const file = fopen(name, mode);
    return file || *mode != 'r' ? file : fopen("linelab-empty", "w+");
}
static inline int linelab_fclose(FILE* file) { return lab_is_standard(file) ? 0 : fclose(file); }
#define linelab_scanf lab_scanf
#define linelab_fscanf(file, ...) ((file) == stdin ? lab_scanf(__VA_ARGS__) : lab_fscanf(file, __VA_ARGS__))
static int (*const lab_fscanf)(FILE*, const char*, ...) = fscanf;

#ifdef __cplusplus
namespace std {
using ::lab_scanf;
using ::linelab_exit;
using ::linelab_fclose;
using ::linelab_fgets;
using ::linelab_fopen;
using ::linelab_freopen;
using ::linelab_getchar;
using ::linelab_system;
}
#endif
