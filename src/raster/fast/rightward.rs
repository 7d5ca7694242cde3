//! Turns a line to run from left to right, and clips it.

use std::hint::select_unpredictable as pick;

use super::stroke::{Extent, Stroke};
use crate::raster::{Axis, Pixel, Ties};

/// For each tie rule, a bit for each direction: does a walk from the left end step on a tie?
/// The bits are numbered by 4·steep + 2·leftwards + downwards.
const STEPS_ON_TIE: [u8; Ties::ALL.len()] = {
    let (mut table, mut cell) = ([0; Ties::ALL.len()], 0);
    while cell < 8 * table.len() {
        let (ties, bit) = (Ties::ALL[cell / 8], cell % 8);
        let (dx, dy) = (-((bit & 2) as i64), -((bit & 1) as i64));
        let plan = if bit & 4 == 0 { ties.plan(Axis::X, dx, dx) } else { ties.plan(Axis::Y, dx, dy) };
        // Going the other way from the plan turns stepping on a tie into staying.
        table[ties as usize] |= ((plan.steps_on_tie != (plan.reversed != (dx < 0))) as u8) << bit;
        cell += 1;
    }
    table
};

/// A line, seen from its left end.
#[derive(Clone, Copy)]
pub struct Rightward {
    pub course: Extent,
    pub steps_on_tie: bool,
    start: [i64; 2],
    pitch: isize,
}

impl Rightward {
    /// Which octant a line is in cannot be predicted, so nothing here branches on it.
    #[inline]
    pub fn new(from: Pixel, to: Pixel, ties: Ties, pitch: isize) -> Self {
        let (is_leftward, is_downward) = (to.x < from.x, to.y < from.y);
        let course = Extent {
            across: from.x.abs_diff(to.x).into(),
            up: from.y.abs_diff(to.y).into(),
            row: pick(is_leftward == is_downward, pitch, -pitch),
        };
        let direction = 4 * u8::from(course.is_steep()) + 2 * u8::from(is_leftward) + u8::from(is_downward);
        let steps_on_tie = STEPS_ON_TIE[ties as usize] >> direction & 1 == 1;
        Self { course, steps_on_tie, start: [from.x.min(to.x), pick(is_leftward, to.y, from.y)].map(i64::from), pitch }
    }

    #[inline]
    fn bias(self) -> u64 {
        (self.course.major() + u64::from(self.steps_on_tie)).wrapping_sub(1) / 2
    }

    #[inline]
    fn index(self, [x, y]: [i64; 2]) -> isize {
        y as isize * self.pitch + x as isize
    }

    /// All of a line that is known to be on the surface.
    #[inline]
    pub fn whole(self) -> Stroke {
        let course = self.course;
        Stroke {
            course,
            first: self.index(self.start),
            remainder: self.bias(),
            columns: course.across,
            rows: course.up,
        }
    }

    /// The part that is on a surface of this `size`, in constant time.
    #[inline]
    pub fn clipped(self, size: [u32; 2]) -> Option<Stroke> {
        let (Self { course, start, .. }, bias) = (self, self.bias());
        let (major, minor) = if course.is_steep() { (1, 0) } else { (0, 1) };
        let (dx, dy, signs) = (course.major(), course.minor(), [1, course.row.signum() as i64]);
        // The numbers of steps along each axis after which the line is on the surface.
        let [[earliest, latest], [lowest, highest]] = [major, minor].map(|axis| {
            let last = i64::from(size[axis]) - 1;
            if signs[axis] < 0 { [start[axis] - last, start[axis]] } else { [-start[axis], last - start[axis]] }
        });
        if dx == 0 || highest < lowest.max(0) || lowest > dy as i64 {
            return None;
        }
        // dx and dy are below 2³², so the products fit.
        let first_with = |rises: i64| (rises as u64 * dx - bias).div_ceil(dy) as i64;
        let first = earliest.max(if lowest > 0 { first_with(lowest) } else { 0 });
        let last = latest.min(if highest < dy as i64 { first_with(highest + 1) - 1 } else { dx as i64 });
        let steps = u64::try_from(last - first).ok()?;

        let numerator = first as u64 * dy + bias;
        let (mut place, remainder) = (start, numerator % dx);
        place[major] += first * signs[major];
        place[minor] += (numerator / dx) as i64 * signs[minor];
        let rises = (remainder + steps * dy) / dx;
        let (columns, rows) = if course.is_steep() { (rises, steps) } else { (steps, rises) };
        Some(Stroke { course, first: self.index(place), remainder, columns, rows })
    }
}
