//! Sets a stroke a row at a time, by two stores a row.
//!
//! The place in the buffer is held in fixed point, so that one addition moves to the next row and along
//! it. The start and the step are each rounded up by at most 2⁻³². While pixels × major length is below
//! 2³¹ those errors never add up to one part in the divisor, and so the whole part is exact.

use std::cell::Cell;
use std::hint::select_unpredictable as pick;

use super::stroke::{Extent, Stroke};

/// Strokes of more rows than this are drawn from two places at once.
const MANY_ROWS: u64 = 128;

/// Runs that two stores of this many bytes cannot fill are long enough to be worth a call to `memset`.
const WIDEST_STORE: usize = 64;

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
struct Position(u64);

impl Position {
    #[inline]
    fn whole(index: isize) -> Self {
        Self((index as u64) << 32)
    }

    /// `whole + numerator / denominator`, rounded up.
    #[inline]
    fn new(whole: isize, numerator: u64, denominator: u64) -> Self {
        Self(Self::whole(whole).0.wrapping_add((numerator << 32) / denominator + 1))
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

#[expect(clippy::inline_always, reason = "a call would pass the stroke through memory")]
#[inline(always)]
pub fn draw(stroke: Stroke, bytes: &mut [u8], value: u8) {
    let Stroke { course: course @ Extent { across, up, row }, first, remainder, rows, .. } = stroke;
    let (start, end) = (first as u32, stroke.last() as u32 + 1);
    if rows == 0 {
        return Span { start, end }.fill(bytes, value);
    }
    // The branch below does not depend on these divisions, so the CPU works on them even if it mispredicts the branch.
    let numerator = pick(course.is_steep(), remainder + across, across + up - 1 - remainder);
    let runs =
        Runs { start, turn: Position::new(first, numerator, up), step: Position::new(row, across, up), row, rows, end };
    if across < 2 * up {
        runs.fill_narrow(pick(course.is_steep(), 0, row + 1), bytes, value);
    } else if across < 4 * up {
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

/// A stroke as runs of neighbouring bytes, one in each row. An end is one past a run's last pixel.
#[derive(Clone, Copy)]
struct Runs {
    start: u32,
    /// In the first row, the column where the second row's run starts. For a shallow line that is the
    /// end of the first run.
    turn: Position,
    /// From one turn to the next.
    step: Position,
    row: isize,
    /// How many turns there are.
    rows: u64,
    end: u32,
}

impl Runs {
    /// With at most two pixels in a row, each is the last before a turn or the first after one, and
    /// those two are `gap` apart.
    ///
    /// A steep line has a gap of 0, and so each pixel is stored twice. That spares a branch that cannot
    /// be predicted, and on a pitch that is a power of two it is quicker than storing it once.
    #[inline]
    fn fill_narrow(self, gap: isize, bytes: &mut [u8], value: u8) {
        let Self { start, turn, step, row, rows, end } = self;
        bytes[start as usize] = value;
        bytes[end as usize - 1] = value;
        // Two views of the same length, that far apart, share one bounds check.
        let cells = Cell::from_mut(bytes).as_slice_of_cells();
        let upper = &cells[gap.unsigned_abs()..];
        let lower = &cells[..upper.len()];
        let store_pair = |place: &mut Position| {
            lower[place.index() as usize].set(value);
            upper[place.index() as usize].set(value);
            *place = place.after(1, step);
        };
        let mut place = turn.after(1, Position::whole(row - gap.max(0)));
        if rows > MANY_ROWS {
            // With a pitch that is a power of two, a column's pixels share a few cache sets. The two halves
            // of a long line are in different columns, so drawing them together uses twice as many.
            let mut second = place.after(rows / 2, step);
            for _ in 0..rows.div_ceil(2) {
                store_pair(&mut place);
                store_pair(&mut second);
            }
        } else {
            (0..rows).for_each(|_| store_pair(&mut place));
        }
    }

    /// Whole runs are from N to 2N long, or longer if N is the widest store. The first and last are half
    /// of that, unless they were clipped.
    #[inline]
    fn fill<const N: usize>(self, bytes: &mut [u8], value: u8) {
        let mut end = self.turn;
        Span { start: self.start, end: end.index() }.fill_expecting(N / 2, bytes, value);
        for _ in 1..self.rows {
            let start = end.index().wrapping_add(self.row as u32);
            end = end.after(1, self.step);
            let run = Span { start, end: end.index() };
            if N < WIDEST_STORE { run.store_ends(N, bytes, value) } else { run.fill_expecting(N, bytes, value) }
        }
        Span { start: end.index().wrapping_add(self.row as u32), end: self.end }.fill_expecting(N / 2, bytes, value);
    }
}

#[derive(Clone, Copy)]
struct Span {
    start: u32,
    end: u32,
}

impl Span {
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
