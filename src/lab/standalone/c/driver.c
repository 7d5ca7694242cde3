// Runs a standalone program on each request, with its globals as they were at the start.
// This is valid C and C++. convention.rs describes the requests, and protocol.rs the answers.
#include "driver.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_POINTS = 1 << 17, MOST_FUNCTIONS = 1024, MOST_CHANNELS = 16, MOST_NUMBERS = 96, MOST_WAITS = 5000 };
enum { MOST_VALUES = 3000, MOST_SHAPES = 20000, ENDLESS_SHAPES = 1000000 };

struct Request {
    char way[16], channel[64];
    int function, sink, most;
    int number_count, numbers[MOST_NUMBERS];
    char is_skipped[MOST_FUNCTIONS];
    const char* input;
};

// `start` and `end` are the places of the last frame among the points.
struct Frames { int count, start, end, equal, empty, pictures, is_slow, is_cleared, was_cleared; };

// This outlives the process that runs a case.
struct Answer {
    int count, is_flood, read, wanted_more, uses_mouse, is_y_down, facts[LAB_FACTS];
    int channel_count;
    struct Frames frames;
    char lacking[64];
    char channels[MOST_CHANNELS][64];
    int channel_sizes[MOST_CHANNELS];
    char called[MOST_FUNCTIONS];
    struct { int channel; double x, y; } points[MOST_POINTS];
};

// The text of the requests follows this. Whichever process ran a case takes the next request from here.
static struct Requests { char* next; int is_finished; }* requests;

static struct Request request;
static struct Answer* answer;
static int is_unbuffered, waits;
static void run_case(void);

#include "frames.h"
#include "isolation.h"

// Recording points. Channel 0 is for those that are plotted.

static void record(int channel, double x, double y) {
    if (answer->count >= request.most || answer->count >= MOST_POINTS) {
        answer->is_flood = 1;
        lab_end_case();
    }
    answer->points[answer->count].channel = channel;
    answer->points[answer->count].x = x;
    answer->points[answer->count++].y = y;
    waits = 0;
}

void lab_plot(double x, double y) {
    // A program that keeps its pixels in an array may copy all of that array to the screen.
    if (!answer || strncmp(request.channel, "value", 5) == 0) return;
    // If the case hangs, nothing more is sent.
    if (is_unbuffered && answer->count == 0 && answer->is_y_down) fputs("\x1elinelab fact y-down\n", stderr);
    if (is_unbuffered && answer->count < 200) fprintf(stderr, "\x1elinelab drew %.10g %.10g\n", x, y);
    record(0, x, y);
}

static void record_in(const char* kind, const char* name, double x, double y) {
    char whole[64];
    int channel = 1;
    if (!answer || strcmp(request.channel, "-") == 0) return;
    // This runs for every point, and snprintf is slow.
    strncat(strcat(strcpy(whole, kind), ":"), name, sizeof whole - sizeof "returned:");
    if (strcmp(request.channel, "*") != 0 && strcmp(request.channel, whole) != 0) return;
    while (channel < answer->channel_count && strcmp(answer->channels[channel], whole) != 0) channel++;
    if (channel == MOST_CHANNELS) return;
    if (channel == answer->channel_count) strcpy(answer->channels[answer->channel_count++], whole);
    // A probe records every channel. Clearing one large array must not end it, and nor must drawing a fine grid.
    if (strcmp(request.channel, "*") == 0) {
        const int size = ++answer->channel_sizes[channel];
        if (strcmp(kind, "value") == 0 && size > MOST_VALUES) return;
        if (strcmp(kind, "shape") == 0 && size > MOST_SHAPES && size < ENDLESS_SHAPES) return;
    }
    record(channel, x, y);
}

void lab_shape(const char* name, double x, double y) { record_in("shape", name, x, y); }
void lab_value(const char* name, double x, double y) { record_in(name ? "value" : "returned", name ? name : "all", x, y); }

void lab_item(const char* name, int count, double x, double y) {
    char slice[48];
    snprintf(slice, sizeof slice, "%.40s[::%d]", name ? name : "all", count);
    record_in(name ? "value" : "returned", slice, x, y);
}

void lab_store(const char* array, long first, long second) {
    char name[48];
    if (!answer || strcmp(request.channel, "-") == 0) return;
    snprintf(name, sizeof name, "%.40s[y][x]", array), lab_value(name, second, first);
    snprintf(name, sizeof name, "%.40s[x][y]", array), lab_value(name, first, second);
}

void lab_y_down(int is_down) {
    if (answer) answer->is_y_down = is_down;
}

void lab_forget_points(void) {
    if (answer) answer->count = answer->frames.start = answer->frames.end = 0;
}

void lab_note(int fact) {
    if (answer) answer->facts[fact] = 1;
}

void lab_lacks(const char* function) {
    // If the case hangs, nothing more is sent.
    if (answer && is_unbuffered && !*answer->lacking) fprintf(stderr, "\x1elinelab fact lacks %s\n", function);
    if (answer) snprintf(answer->lacking, sizeof answer->lacking, "%s", function);
}

void lab_idle(void) {
    if (answer && ++waits > MOST_WAITS) lab_end_case();
}

int lab_enter(int function, double x, double y) {
    if (!answer) return 0;
    if (function < MOST_FUNCTIONS && request.is_skipped[function]) return 1;
    if (function < MOST_FUNCTIONS) answer->called[function] = 1;
    // If a coordinate has a fraction, the function may still need to round it.
    if (function != request.sink || x != (int)x || y != (int)y) return 0;
    lab_plot(x, y);
    return 1;
}

// Input. In the request's text, a semicolon ends a line.

int lab_is_way(const char* way) { return strcmp(request.way, way) == 0; }

// Is there any input left? A program that keeps asking for more is stopped.
static int has_input(void) {
    if (!answer) return 0;
    if (lab_is_way("keys") && *request.input) return 1;
    if (++answer->wanted_more > 20) lab_end_case();
    return 0;
}

// Copies the next number and the character after it, and returns their length.
int lab_read_word(char* word, int size) {
    int length = 0;
    if (!has_input()) return word[0] = '\n', 1;
    answer->read++;
    do word[length++] = *request.input++;
    while (length < size && *request.input && !strchr(" ,;", word[length - 1]));
    if (word[length - 1] == ';') word[length - 1] = '\n';
    return length;
}

char* lab_read_line(char* line, int size) {
    int length = 0;
    do length += lab_read_word(line + length, size - length - 1);
    while (line[length - 1] != '\n' && length < size - 1);
    line[length] = 0;
    return line;
}

// Gives the next number to each conversion, whatever else the format has. Like `scanf`, it stops at an invalid one.
int lab_scanf(const char* format, ...) {
    va_list places;
    int count = 0;
    va_start(places, format);
    while ((format = strchr(format, '%'))) {
        char word[32] = {0};
        const int is_skipped = *++format == '*';
        format += strspn(format, "*0123456789");
        const char size = *format;
        format += strspn(format, "hlLz");
        if (*format == '%') format++;
        else if (!strchr("diuoxXDIUOfegaFEGcs[", *format)) break;
        else if (!is_skipped && *format) {
            void* place = va_arg(places, void*);
            count++;
            if (*format == 'c') {
                *(char*)place = 'n';
                lab_idle();
                continue;
            }
            if (!has_input()) lab_end_case();
            word[lab_read_word(word, sizeof word - 1) - 1] = 0;
            if (strchr("s[", *format)) strcpy((char*)place, word);
            else if (strchr("fegaFEG", *format) && size == 'l') *(double*)place = atof(word);
            else if (strchr("fegaFEG", *format) && size == 'L') *(long double*)place = atof(word);
            else if (strchr("fegaFEG", *format)) *(float*)place = atof(word);
            else if (size == 'h') *(short*)place = atoi(word);
            else if (size == 'l' && format[-2] == 'l') *(long long*)place = atoi(word);
            else if (size == 'l') *(long*)place = atoi(word);
            else *(int*)place = atoi(word);
        }
    }
    va_end(places);
    return count;
}

int lab_click(int* x, int* y) {
    int length = 0;
    answer->uses_mouse = 1;
    if (!(lab_is_way("clicks") || lab_is_way("both-buttons") || lab_is_way("drag")) || sscanf(request.input, "%d %d;%n", x, y, &length) != 2) return 0;
    request.input += length;
    answer->read += 2;
    return 1;
}

static const int* replacement(int number) {
    int index;
    for (index = 0; !lab_is_way("call") && index + 1 < request.number_count; index += 2)
        if (request.numbers[index] == number) return &request.numbers[index + 1];
    return 0;
}

int lab_is_replaced(int number) { return replacement(number) != 0; }
int lab_replacement(int number) { return *replacement(number); }

void* lab_buffer(void) { return calloc(1, 1 << 22); }

// Running the cases.

static void run_case(void) {
    static char text[128], name[] = "program", *words[16];
    int count = 1;
    words[0] = name;
    snprintf(text, sizeof text, "%s", lab_is_way("arguments") ? request.input : "");
    while (count < 15 && (words[count] = strtok(count == 1 ? text : 0, " ;"))) count++;
    lab_start_case();
    if (lab_is_way("call")) lab_call(request.function, request.numbers);
    else lab_run_main(count, words);
    lab_end_case();
}

static int read_request(char* line) {
    int length = 0, index;
    memset(&request, 0, sizeof request);
    if (sscanf(line, "%15s %d %d%n", request.way, &request.function, &request.sink, &length) != 3) return 0;
    for (line += length; (index = strtol(line, &line, 10)) >= 0 && *line == ','; line++)
        if (index < MOST_FUNCTIONS) request.is_skipped[index] = 1;
    if (sscanf(line, ", %d %63s %d%n", &request.most, request.channel, &request.number_count, &length) != 3) return 0;
    line += length;
    for (index = 0; index < request.number_count && index < MOST_NUMBERS; index++) request.numbers[index] = strtol(line, &line, 10);
    request.input = line + strspn(line, " ");
    return 1;
}

static void write_points(int channel) {
    int index;
    for (index = 0; index < answer->count; index++) {
        const double x = answer->points[index].x, y = answer->points[index].y;
        if (answer->points[index].channel != channel) continue;
        if (x == (int)x && y == (int)y) printf(" %d %d", (int)x, (int)y);
        else printf(" %.10g %.10g", x, y);
    }
    putchar('\n');
}

// Sends every message except the line that ends the case.
static void write_observations(void) {
    int index;
    for (index = 1; index < answer->channel_count; index++) {
        printf("\x1elinelab points %s", answer->channels[index]);
        write_points(index);
    }
    printf("\x1elinelab fact read %d\n\x1elinelab fact called", answer->read);
    for (index = 0; index < MOST_FUNCTIONS; index++)
        if (answer->called[index]) printf(" %d", index);
    putchar('\n');
    if (*answer->lacking) printf("\x1elinelab fact lacks %s\n", answer->lacking);
    if (answer->wanted_more) puts("\x1elinelab fact wanted-more");
    if (answer->uses_mouse) puts("\x1elinelab fact mouse");
    static const char* const facts[LAB_FACTS] = {"ignored-vertex", "second-display", "line-styles"};
    for (int fact = 0; fact < LAB_FACTS; fact++)
        if (answer->facts[fact]) printf("\x1elinelab fact %s\n", facts[fact]);
    if (answer->is_y_down) puts("\x1elinelab fact y-down");
}

// Answers one request. Returns 0 if it is invalid.
static int answer_request(char* line) {
    if (!read_request(line)) return 0;
    memset(answer, 0, (char*)answer->points - (char*)answer);
    answer->channel_count = 1;
    waits = 0;
    const int signal = run_isolated();
    if (requests->is_finished) return 1;
    write_observations();
    if (signal) {
        fflush(stdout);
        crash(signal);
    }
    printf("\x1elinelab %s", answer->is_flood ? "flood" : "pixels");
    write_points(0);
    return 1;
}

int main(int count, char** words) {
    FILE* file = count > 1 ? fopen(words[1], "rb") : 0;
    if (!file || fseek(file, 0, SEEK_END) != 0) return 2;
    const long size = ftell(file);
    char* end;
    requests = (struct Requests*)lasting_memory(sizeof *requests + size + 1);
    requests->next = (char*)(requests + 1);
    rewind(file);
    if (fread(requests->next, 1, size, file) != (size_t)size) return 2;
    fclose(file);
    is_unbuffered = count > 2;
    answer = (struct Answer*)lasting_memory(sizeof *answer);
    puts("\x1elinelab ready");
    while (fflush(stdout), (end = strchr(requests->next, '\n'))) {
        char* const line = requests->next;
        *end = 0, requests->next = end + 1;
        if (!answer_request(line)) return 2;
    }
    requests->is_finished = 1;
    _Exit(0);
}
