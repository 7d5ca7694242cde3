// Decides when an animation has finished its picture. A frame is what the program draws between two checks for a key or
// an event. It may add a few pixels, or draw the whole picture again with more pixels.

// The first step of a circle has 8 points. A frame with more than SMALL_FRAME points is a picture, and not one step.
enum { FIRST_STEP = 8, SMALL_FRAME = 32 };
// The picture is finished after this many frames that repeat the last one, or that draw nothing.
enum { FEW_FRAMES = 3, MANY_FRAMES = 120, MOST_EMPTY_FRAMES = 500, MOST_FRAMES = 15000 };

static int are_equal(int a, int b) {
    return answer->points[a].channel == answer->points[b].channel && answer->points[a].x == answer->points[b].x &&
           answer->points[a].y == answer->points[b].y;
}

// Does the new frame have every point of the last one, in the same order?
static int has_the_last_frame(const struct Frames* frames) {
    int last = frames->start;
    for (int index = frames->end; index < answer->count && last < frames->end; index++) last += are_equal(index, last);
    return last == frames->end;
}

// A frame can be longer without a new point, because the program may add its figure to a list in every frame.
static int has_a_new_point(const struct Frames* frames) {
    const int size = frames->end - frames->start;
    for (int index = frames->end, last = 0; index < answer->count; index++)
        for (int tried = 0; !are_equal(index, frames->start + last); last = (last + 1) % size)
            if (++tried == size) return 1;
    return 0;
}

void lab_clear(void) {
    if (answer) answer->frames.is_cleared = 1;
}

int lab_has_drawn(void) { return answer && answer->count > answer->frames.end; }

int lab_end_frame(int most_pictures) {
    if (!answer) return 1;
    struct Frames* const frames = &answer->frames;
    const int size = answer->count - frames->end, last_size = frames->end - frames->start;
    // What comes before the first check may be only the axes.
    const int is_a_picture = frames->count++ > 0 && size > SMALL_FRAME;
    if (size <= 0) return ++frames->empty > MOST_EMPTY_FRAMES;
    // After a key, the program may clear the screen for a different figure.
    const int is_replaced = frames->is_cleared && frames->was_cleared && (most_pictures == 1 || size == last_size);
    frames->was_cleared = frames->is_cleared, frames->is_cleared = frames->empty = 0;
    const int is_drawn_again = last_size > 0 && has_the_last_frame(frames);
    if (is_drawn_again && !has_a_new_point(frames)) {
        answer->count = frames->end;
        // A slow animation shows each step for many frames.
        const int is_slow = size == last_size && (frames->is_slow || size <= FIRST_STEP);
        return ++frames->equal >= (is_slow ? MANY_FRAMES : FEW_FRAMES);
    }
    if (is_drawn_again) {
        memmove(answer->points + frames->start, answer->points + frames->end, size * sizeof *answer->points);
        answer->count -= last_size;
        frames->is_slow |= frames->equal > 0;
        frames->pictures += is_a_picture && !frames->pictures;
    } else if (is_replaced || (is_a_picture && frames->pictures++ >= most_pictures)) {
        // The figure has moved, so only the earlier picture is kept.
        answer->count = frames->end;
        lab_lacks("an animation that replaces its picture");
        return 1;
    } else {
        frames->start = frames->end;
    }
    frames->end = answer->count, frames->equal = 0;
    return frames->count > MOST_FRAMES;
}
