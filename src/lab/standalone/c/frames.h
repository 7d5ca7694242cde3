// Decides when an animation has finished its picture. A frame is what the program draws between two checks for a key or
// an event. It may add a few pixels, or draw the whole picture again with more pixels.

enum { FIRST_STEP = 8, SMALL_FRAME = 32, FEW_FRAMES = 3, MANY_FRAMES = 120, MOST_FRAMES = 15000 };

// Does the new frame have every point of the last one, in the same order?
static int has_the_last_frame(void) {
    int last = answer->frames.start, index;
    for (index = answer->frames.end; index < answer->count && last < answer->frames.end; index++)
        last += answer->points[index].channel == answer->points[last].channel &&
                answer->points[index].x == answer->points[last].x && answer->points[index].y == answer->points[last].y;
    return last == answer->frames.end;
}

int lab_has_new_points(void) { return answer && answer->count > answer->frames.end; }

int lab_end_frame(int most_pictures) {
    if (!answer) return 1;
    struct Frames* const frames = &answer->frames;
    const int size = answer->count - frames->end, last_size = frames->end - frames->start;
    const int is_first = frames->count++ == 0;
    if (size <= 0) return ++frames->empty > 4 * MANY_FRAMES;
    if (last_size > 0 && has_the_last_frame()) {
        memmove(answer->points + frames->start, answer->points + frames->end, size * sizeof *answer->points);
        answer->count -= last_size;
        frames->is_slow |= size > last_size && frames->equal > 0;
        frames->equal = size == last_size ? frames->equal + 1 : 0;
    } else if (size > SMALL_FRAME && frames->pictures >= most_pictures) {
        // The figure has moved, so only the earlier picture is kept.
        answer->count = frames->end;
        return 1;
    } else {
        frames->start = frames->end, frames->equal = 0;
        // What comes before the first check may be only the axes.
        frames->pictures += size > SMALL_FRAME && !is_first;
    }
    // It may have grown from a small frame.
    if (size > SMALL_FRAME && !is_first && !frames->pictures) frames->pictures = 1;
    frames->end = answer->count, frames->empty = 0;
    return frames->equal >= (frames->is_slow || size <= FIRST_STEP ? MANY_FRAMES : FEW_FRAMES) || frames->count > MOST_FRAMES;
}
