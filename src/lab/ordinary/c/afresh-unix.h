// Each case has a process of its own.
#include <signal.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static char** arguments;
__attribute__((constructor(101))) static void note_arguments(int, char** argv) { arguments = argv; }

// Nothing waits.
unsigned sleep(unsigned) { return 0; }
int usleep(useconds_t) { return 0; }
int nanosleep(const timespec*, timespec*) { return 0; }

static Answer* new_answer() {
    return (Answer*)mmap(0, sizeof(Answer), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON, -1, 0);
}

static void type_in(const char* text, int length) {
    int ends[2];
    if (pipe(ends) != 0 || write(ends[1], text, length) != length) _Exit(1);
    close(ends[1]);
    dup2(ends[0], STDIN_FILENO);
}

static void end_case() { _Exit(0); }

// Is this the child, and is it to go on into main?
template <class Case>
static bool afresh(Case wants_main) {
    if (fork() == 0) {
        if (wants_main()) return true;
        exit(0);
    }
    int status = 0;
    wait(&status);
    if (WIFSIGNALED(status)) raise(WTERMSIG(status));
    return false;
}
