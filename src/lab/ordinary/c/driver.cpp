// Runs an ordinary program on each case, with its globals as they were at the start.
// A case is an entry's place in the list, how many numbers it takes, four numbers, the most pixels allowed,
// and a fraction each to multiply x and y by.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

struct Answer {
    long count, most;
    int points[1 << 16][2];
};

// This has what differs by system: `arguments`, `new_answer`, `type_in`, `end_case` and `afresh`.
#include "afresh.h"

static Answer* answer;

extern "C" int system(const char*) { return 0; }

static const int* fractions;

// A float that was divided may come back a little short.
static int whole(double value, const int* fraction) {
    value = value * fraction[0] / fraction[1] + (fraction[0] > 1 ? 1e-3 : 1e-9);
    return fabs(value) < 1e9 ? floor(value) : 1e9;
}

void linelab_plot(double across, double up) {
    if (!answer) return;
    const int x = whole(across, fractions), y = whole(up, fractions + 2);
    if (answer->count >= answer->most) end_case();
    // With a second argument, a crash or a hang must lose nothing drawn.
    if (arguments[2] && answer->count < 200) fprintf(stderr, "\x1elinelab drew %d %d\n", x, y);
    answer->points[answer->count][0] = x;
    answer->points[answer->count++][1] = y;
}

static void type_numbers(const int* numbers, int count, int layout) {
    const char* after[][2] = {{" ", "\n"}, {",", "\n"}, {",", ","}};
    char text[64], *end = text;
    for (int i = 0; i < count; i++) end += snprintf(end, 16, "%d%s", numbers[i], i + 1 == count ? "\n" : after[layout][i % 2]);
    type_in(text, end - text);
}

// Called before main. It returns only where `afresh` says to go on into main.
int linelab_serve(void (*call)(int, int*)) {
    const int MOST_CASES = 1 << 14, WIDTH = 11;
    static int cases[MOST_CASES][WIDTH];
    FILE* file = fopen(arguments[1], "r");
    int count = 0;
    while (count < WIDTH * MOST_CASES && fscanf(file, "%d", &cases[count / WIDTH][count % WIDTH]) == 1) count++;
    fclose(file);
    answer = new_answer();
    puts("\x1elinelab ready");
    for (int index = 0; index < count / WIDTH; index++) {
        int* row = cases[index];
        fractions = row + 7;
        answer->count = 0;
        answer->most = row[6] < 1 << 16 ? row[6] : 1 << 16;
        fflush(stdout);
        auto wants_main = [&] {
            const bool is_typed = row[0] < LINELAB_LAYOUTS;
            is_typed ? type_numbers(row + 2, row[1], row[0]) : call(row[0], row + 2);
            return is_typed;
        };
        if (afresh(wants_main)) return 0;
        printf("\x1elinelab %s", answer->count < answer->most ? "pixels" : "flood");
        for (long i = 0; i < answer->count; i++) printf(" %d %d", answer->points[i][0], answer->points[i][1]);
        putchar('\n');
    }
    fflush(stdout);
    _Exit(0);
}
