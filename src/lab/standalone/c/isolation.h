// Keeps one case from changing the next. This is the part of the driver that differs by system.

#ifndef _WIN32

// Each case has a process of its own.
#include <signal.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

static struct Answer* new_answer(void) {
    return (struct Answer*)mmap(0, sizeof(struct Answer), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON, -1, 0);
}

void lab_end_case(void) {
    fflush(stdout);
    _Exit(0);
}

// Returns the signal that killed the case, or 0.
static int run_isolated(void) {
    int status = 0;
    const pid_t child = fork();
    if (child == 0) run_case();
    if (child < 0) puts("\x1elinelab fact fault the system would not start a process");
    wait(&status);
    return WIFSIGNALED(status) ? WTERMSIG(status) : 0;
}

static void crash(int signal) { raise(signal); }

#else

// Windows cannot fork, and it starts processes too slowly for a thousand cases. So the cases share one process.
// After each, the program's globals get back their first bytes, and their constructors run again.

// The linker lays out each file's globals in turn, so the program's are between those of first.c and last.c.
extern char lab_data_start, lab_zeros_start, lab_data_end, lab_zeros_end;
void run_constructors(void) __asm__("__do_global_ctors");
static char *first_data, *first_zeros;
static void* case_ended[5];

static char* copy_of(const char* start, const char* end) { return (char*)memcpy(malloc(end - start), start, end - start); }

// This runs before the program's own constructors.
__attribute__((constructor(101))) static void remember_globals(void) {
    if (first_data) return;
    first_data = copy_of(&lab_data_start, &lab_data_end);
    first_zeros = copy_of(&lab_zeros_start, &lab_zeros_end);
}

static struct Answer* new_answer(void) { return (struct Answer*)malloc(sizeof(struct Answer)); }

void lab_end_case(void) { __builtin_longjmp(case_ended, 1); }

static int run_isolated(void) {
    if (!__builtin_setjmp(case_ended)) run_case();
    memcpy(&lab_data_start, first_data, &lab_data_end - &lab_data_start);
    memcpy(&lab_zeros_start, first_zeros, &lab_zeros_end - &lab_zeros_start);
    struct Answer* const kept = answer;
    answer = 0;
    run_constructors();
    answer = kept;
    return 0;
}

static void crash(int signal) {}

#endif
