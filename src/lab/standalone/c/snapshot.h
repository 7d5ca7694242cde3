// Puts all of a process's memory back as it was, so that the process can run another case. This saves starting a
// process for each case. The memory includes that of the libraries, such as the heap and the state of `rand`.

#ifdef __linux__

#include <fcntl.h>

// Copying takes time, so a program with more memory than this gets a new process for each case.
enum { MOST_SAVED_BYTES = 1 << 20, MOST_REGIONS = 64, USED_STACK_BYTES = 1 << 15 };

// This is in shared memory, which is not saved.
static struct Snapshot {
    int sizes_file, free_file, region_count;
    long pages;
    struct { char* start; size_t size; } regions[MOST_REGIONS];
    char bytes[MOST_SAVED_BYTES];
}* snapshot;

// The size of the process. It grows when the program gets more memory or starts a thread.
static long count_pages(void) {
    char text[32] = {0};
    return pread(snapshot->sizes_file, text, sizeof text - 1, 0) > 0 ? atol(text) : -1;
}

// This changes when the program leaves a file open.
static int first_free_file(void) {
    const int file = dup(1);
    close(file);
    return file;
}

// Lists the private memory that can be written. Returns 0 if there is too much. Of the stack, only the part from `frame`
// upwards is in use between cases. A write outside a local array can reach it.
static int find_regions(char* frame) {
    FILE* const maps = fopen("/proc/self/maps", "r");
    char line[4400], rights[5];
    unsigned long start, end, total = 0;
    int count = 0;
    if (!maps) return 0;
    while (count < MOST_REGIONS && fgets(line, sizeof line, maps)) {
        if (sscanf(line, "%lx-%lx %4s", &start, &end, rights) != 3) continue;
        if (rights[1] != 'w' || rights[3] != 'p') continue;
        if (start <= (unsigned long)frame && (unsigned long)frame < end) start = (unsigned long)frame;
        snapshot->regions[count].start = (char*)start;
        total += snapshot->regions[count++].size = end - start;
    }
    fclose(maps);
    snapshot->region_count = count;
    return count > 0 && count < MOST_REGIONS && total <= MOST_SAVED_BYTES;
}

static void copy_regions(int is_saving) {
    char* saved = snapshot->bytes;
    for (int index = 0; index < snapshot->region_count; index++) {
        char* const start = snapshot->regions[index].start;
        memcpy(is_saving ? saved : start, is_saving ? start : saved, snapshot->regions[index].size);
        saved += snapshot->regions[index].size;
    }
}

// A variable that has no value yet must not get one from an earlier case.
__attribute__((noinline)) static void clear_stack(void) {
    char stack[USED_STACK_BYTES];
    __asm__ volatile("" : : "r"(memset(stack, 0, sizeof stack)) : "memory");
}

// `frame` is a variable of the function that starts each case. If this fails, it is not tried again in a later process.
static void save_memory(void* frame) {
    if (snapshot->region_count < 0) return;
    snapshot->sizes_file = open("/proc/self/statm", O_RDONLY);
    if (!find_regions((char*)frame) || (snapshot->pages = count_pages()) <= 0) snapshot->region_count = -1;
    snapshot->free_file = first_free_file();
    copy_regions(1);
    clear_stack();
}

// Returns 0 if the case has changed something that only a new process can undo.
static int restore_memory(void) {
    if (snapshot->region_count < 0) return 0;
    // The next case will probably do the same, so saving the memory again would only cost time.
    if (count_pages() != snapshot->pages || first_free_file() != snapshot->free_file) return snapshot->region_count = -1, 0;
    copy_regions(0);
    clear_stack();
    return 1;
}

#else

static struct Snapshot { char unused; }* snapshot;
static void save_memory(void* frame) {}
static int restore_memory(void) { return 0; }

#endif
