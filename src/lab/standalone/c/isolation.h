// Keeps one case from changing the next. This is the part of the driver that differs by system.

static void* case_ended[5];

#ifndef _WIN32

// The cases run in a child process, so that a crash does not lose the answer. If the child can restore its memory, it
// also answers the next request. Otherwise it exits, and its parent does that.
#include <signal.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "snapshot.h"

static int is_child;

// Memory that keeps its contents when a case ends. It is all zeros.
static void* lasting_memory(size_t size) { return mmap(0, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON, -1, 0); }

void lab_end_case(void) {
    fflush(stdout);
    if (is_child && restore_memory()) __builtin_longjmp(case_ended, 1);
    _Exit(0);
}

// Runs the current request. Returns the signal that killed the case, or 0.
static int run_isolated(void) {
    int status = 0;
    if (!snapshot) snapshot = (struct Snapshot*)lasting_memory(sizeof *snapshot);
    const pid_t child = is_child ? 0 : fork();
    if (child == 0) {
        if (__builtin_setjmp(case_ended)) return 0;
        if (!is_child++) save_memory(&status);
        run_case();
    }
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

static char* copy_of(const char* start, const char* end) { return (char*)memcpy(malloc(end - start), start, end - start); }

// This runs before the program's own constructors.
__attribute__((constructor(101))) static void remember_globals(void) {
    if (first_data) return;
    first_data = copy_of(&lab_data_start, &lab_data_end);
    first_zeros = copy_of(&lab_zeros_start, &lab_zeros_end);
}

static void* lasting_memory(size_t size) { return calloc(size, 1); }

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
