// Decides when an animation has finished its picture. A frame is what the program draws between two checks for a key or
// an event. It may add a few pixels, or draw the whole picture again with more pixels.

enum { SMALL_FRAME = 32, MOST_EQUAL_FRAMES = 3, MOST_EMPTY_FRAMES = 500, MOST_FRAMES = 3000 };

// Does the new frame have every point of the last one, in the same order?
static int has_the_last_frame(void) {
    int last = answer->frames.start, index;
    for (index = answer->frames.end; index < answer->count && last < answer->frames.end; index++)
        last += answer->points[index].channel == answer->points[last].channel &&
                answer->points[index].x == answer->points[last].x && answer->points[index].y == answer->points[last].y;
    return last == answer->frames.end;
}

int lab_is_small_frame(void) {
    return answer && answer->count > answer->frames.end && answer->count <= answer->frames.end + SMALL_FRAME;
}

int lab_end_frame(void) {
    if (!answer) return 1;
    struct Frames* const frames = &answer->frames;
    const int size = answer->count - frames->end, last_size = frames->end - frames->start;
    const int is_first = frames->count++ == 0;
    if (size <= 0) return ++frames->empty > MOST_EMPTY_FRAMES;
    if (last_size > 0 && has_the_last_frame()) {
        memmove(answer->points + frames->start, answer->points + frames->end, size * sizeof *answer->points);
        answer->count -= last_size;
        frames->equal = size == last_size ? frames->equal + 1 : 0;
    } else if (size > SMALL_FRAME && frames->has_picture) {
        // The figure has moved, so only the earlier picture is kept.
        answer->count = frames->end;
        return 1;
    } else {
        frames->start = frames->end, frames->equal = 0;
    }
    // What comes before the first check may be only the axes.
    frames->has_picture |= size > SMALL_FRAME && !is_first;
    frames->end = answer->count, frames->empty = 0;
    return frames->equal >= MOST_EQUAL_FRAMES || frames->count > MOST_FRAMES;
}
