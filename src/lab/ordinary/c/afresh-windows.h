// Windows cannot fork, and starts processes too slowly for a thousand cases. So they share one, and
// the program's globals are put back after each.
#include <fcntl.h>
#include <io.h>

#include <algorithm>
#include <iostream>
#include <vector>

#define arguments __argv

// The linker lays out each file's globals in turn, and so the program's end where this file's start.
extern char linelab_data, linelab_zeros;
char linelab_data_end = 1, linelab_zeros_end;
extern "C" int linelab_main(int, char**) __asm__("main");
static void* case_ended[5];

static void end_case() { __builtin_longjmp(case_ended, 1); }

extern "C" {
void exit(int) { end_case(); }
// Nothing waits.
unsigned sleep(unsigned) { return 0; }
int usleep(unsigned) { return 0; }
}

static Answer* new_answer() { return new Answer; }

static void type_in(const char* text, int length) {
    int ends[2];
    while (getchar() != EOF) {}
    if (_pipe(ends, 256, _O_BINARY) != 0 || _write(ends[1], text, length) != length) _Exit(1);
    _close(ends[1]);
    _dup2(ends[0], 0);
    _close(ends[0]);
    clearerr(stdin);
    std::cin.clear();
}

template <class Case>
static bool afresh(Case wants_main) {
    const std::vector<char> data(&linelab_data, &linelab_data_end), zeros(&linelab_zeros, &linelab_zeros_end);
    if (!__builtin_setjmp(case_ended) && wants_main()) linelab_main(1, arguments);
    std::copy(data.begin(), data.end(), &linelab_data);
    std::copy(zeros.begin(), zeros.end(), &linelab_zeros);
    return false;
}
