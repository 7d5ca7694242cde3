//! Sets a stroke a row at a time, by two stores a row.
//!
//! The place in the buffer is held in fixed point, so that one addition moves to the next row and along
//! it. The start and the step are each rounded up by at most 2⁻³². While pixels × major length is below
//! 2³¹ those errors never add up to one part in the divisor, and so the whole part is exact.

use std::cell::Cell;
use std::hint::select_unpredictable as pick;

use super::stroke::{Course, Stroke};

/// Strokes of more rows than this are drawn from two places at once.
const MANY_ROWS: u64 = 128;

/// Is fixed point exact for this many pixels of a line whose major length is `major`?
pub fn is_exact(pixels: u64, major: u64) -> bool {
    pixels * major < 1 << 31
}

/// The major length of the longest line that [`draw`] can set the whole of in `bytes`, if any: an index
/// has to fit in 32 bits.
pub fn longest_line(bytes: &[u8]) -> u64 {
    if u32::try_from(bytes.len()).is_ok() { 1 << 15 } else { 0 }
}

/// An index into the buffer, or the distance between two, with 32 bits of fraction.
#[derive(Clone, Copy)]
struct Place(u64);

impl Place {
    /// `whole + numerator / denominator`, rounded up.
    #[inline]
    fn new(whole: isize, numerator: u64, denominator: u64) -> Self {
        Self(((whole as u64) << 32).wrapping_add((numerator << 32) / denominator + 1))
    }

    #[inline]
    fn after(self, steps: u64, step: Self) -> Self {
        Self(self.0.wrapping_add(steps.wrapping_mul(step.0)))
    }

    #[inline]
    fn index(self) -> u32 {
        (self.0 >> 32) as u32
    }
}

#[inline]
pub fn draw(stroke: Stroke, bytes: &mut [u8], value: u8) {
    let Course { across, up, .. } = stroke.course;
    if across < 2 * up { narrow_runs(stroke, bytes, value) } else { wide_runs(stroke, bytes, value) }
}

/// With at most two pixels in a row, each is the last before a change of row or the first after one.
///
/// A steep line's one pixel is simply stored twice. That spares a branch that cannot be predicted, and
/// on a pitch that is a power of two it is quicker than storing it once.
#[inline]
fn narrow_runs(stroke: Stroke, bytes: &mut [u8], value: u8) {
    let Stroke { course: course @ Course { across, up, row }, first, remainder, rows, .. } = stroke;
    bytes[first as usize] = value;
    bytes[stroke.last() as usize] = value;
    // From the pixel before a change of row to the one after it. `place` follows the lower of the two.
    let gap = pick(course.is_steep(), 0, row + 1);
    let numerator = pick(course.is_steep(), remainder + across, across + up - 1 - remainder);
    let (mut place, step) = (Place::new(first + row - gap.max(0), numerator, up), Place::new(row, across, up));
    // Two views of the same length, that far apart, share one bounds check.
    let cells = Cell::from_mut(bytes).as_slice_of_cells();
    let upper = cells.get(gap.unsigned_abs()..).unwrap_or_default();
    let lower = &cells[..upper.len()];
    let change_row = |place: &mut Place| {
        lower[place.index() as usize].set(value);
        upper[place.index() as usize].set(value);
        *place = place.after(1, step);
    };
    if rows > MANY_ROWS {
        // With a pitch that is a power of two, a column's pixels share a few cache sets. The two halves
        // of a long line are in different columns, so drawing them together uses twice as many.
        let mut second = place.after(rows / 2, step);
        for _ in 0..rows.div_ceil(2) {
            change_row(&mut place);
            change_row(&mut second);
        }
    } else {
        (0..rows).for_each(|_| change_row(&mut place));
    }
}

/// A shallow line is runs of neighbouring bytes, of only two lengths but for the first and last.
#[inline(never)]
fn wide_runs(stroke: Stroke, bytes: &mut [u8], value: u8) {
    let Stroke { course: Course { across, up, row }, first, remainder, rows, .. } = stroke;
    let (start, end) = (first as u32, stroke.last() as u32 + 1);
    if rows == 0 {
        return Run { start, end }.fill(bytes, value);
    }
    let first_end = Place::new(first, across + up - 1 - remainder, up);
    let runs = Runs { start, first_end, step: Place::new(row, across, up), row: row as u32, rows, end };
    // Dividing to choose would have the processor find out later that it had guessed wrong.
    if across < 4 * up {
        runs.fill::<2>(bytes, value);
    } else if across < 8 * up {
        runs.fill::<4>(bytes, value);
    } else if across < 16 * up {
        runs.fill::<8>(bytes, value);
    } else if across < 32 * up {
        runs.fill::<16>(bytes, value);
    } else if across < 64 * up {
        runs.fill::<32>(bytes, value);
    } else {
        runs.fill::<WIDEST_STORE>(bytes, value);
    }
}

/// Runs that two such stores cannot fill are long enough to be worth a call to `memset`.
const WIDEST_STORE: usize = 64;

/// The runs of a stroke that changes row `rows` times. Ends are one past the last pixel.
#[derive(Clone, Copy)]
struct Runs {
    start: u32,
    first_end: Place,
    /// From the end of one run to the end of the next.
    step: Place,
    /// From the end of one run to the start of the next.
    row: u32,
    rows: u64,
    end: u32,
}

impl Runs {
    /// Whole runs are from N to 2N long, or longer if N is the widest store. The first and last are half
    /// of that, unless they were clipped.
    #[inline]
    fn fill<const N: usize>(self, bytes: &mut [u8], value: u8) {
        let mut end = self.first_end;
        Run { start: self.start, end: end.index() }.fill_expecting(N / 2, bytes, value);
        for _ in 1..self.rows {
            let start = end.index().wrapping_add(self.row);
            end = end.after(1, self.step);
            let run = Run { start, end: end.index() };
            if N < WIDEST_STORE { run.store_ends(N, bytes, value) } else { run.fill_expecting(N, bytes, value) }
        }
        Run { start: end.index().wrapping_add(self.row), end: self.end }.fill_expecting(N / 2, bytes, value);
    }
}

#[derive(Clone, Copy)]
struct Run {
    start: u32,
    end: u32,
}

impl Run {
    /// Two overlapping stores fill a run of from `width` to twice as many bytes.
    #[inline]
    fn store_ends(self, width: usize, bytes: &mut [u8], value: u8) {
        for start in [self.start as usize, (self.end - width as u32) as usize] {
            bytes[start..start + width].fill(value);
        }
    }

    #[inline]
    fn fill_expecting(self, width: usize, bytes: &mut [u8], value: u8) {
        if (width..=2 * width).contains(&((self.end - self.start) as usize)) {
            self.store_ends(width, bytes, value);
        } else {
            self.fill(bytes, value);
        }
    }

    #[cold]
    #[inline(never)]
    fn fill(self, bytes: &mut [u8], value: u8) {
        bytes[self.start as usize..self.end as usize].fill(value);
    }
}
