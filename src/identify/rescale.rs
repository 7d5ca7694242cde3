//! Undoes display scaling, which repeats some columns and rows in a regular pattern.

use crate::raster::{Axis, Grid};
use crate::scene::Screenshot;

/// How many times a picture was enlarged, in quarters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scale(u32);

impl Scale {
    pub const ONE: Self = Self(4);
    /// The scales that desktops offer.
    pub const USUAL: [Self; 6] = [Self(5), Self(6), Self(7), Self(8), Self(10), Self(12)];

    pub fn whole(times: u32) -> Self {
        Self(4 * times)
    }

    pub fn to_f64(self) -> f64 {
        f64::from(self.0) / 4.0
    }

    pub fn percent(self) -> u32 {
        25 * self.0
    }
}

/// The columns to keep, of those whose [`changes`] in the drawing and in the whole picture are given.
///
/// The pattern of repeats slips now and then, because the enlarged size is rounded. So this finds the cheapest path
/// through its phases: repeating a column that differs costs most, and a slip costs a little.
fn kept(scale: Scale, own: &[usize], all: &[usize]) -> Vec<usize> {
    const SLIP: u64 = 1 << 28;
    // A whole-number scale never slips, and its phases are whole columns.
    let (step, period, slips) =
        if scale.0.is_multiple_of(4) { (1, scale.0 as usize / 4, 1..=1) } else { (4, scale.0 as usize, 3..=5) };
    // A frame or a title is often not enlarged, so it only settles what the drawing leaves open.
    let repeat_cost = |index: usize| 2 * SLIP * own[index] as u64 + all[index] as u64;
    let (mut costs, mut choices) = (vec![0; period], Vec::new());
    for index in 1..own.len() {
        let cheapest = |phase: usize| {
            let cost = |by: usize| {
                let is_repeat = phase >= by;
                costs[(phase + period - by) % period]
                    + SLIP * u64::from(by != step)
                    + if is_repeat { repeat_cost(index) } else { 0 }
            };
            slips.clone().map(|by| (cost(by), by as u8)).min().unwrap_or_default()
        };
        let steps: Vec<u8>;
        (costs, steps) = (0..period).map(cheapest).unzip();
        choices.push(steps);
    }
    let (mut phase, mut kept) = ((0..period).min_by_key(|phase| costs[*phase]).unwrap_or(0), Vec::new());
    for (index, steps) in choices.iter().enumerate().rev() {
        let by = usize::from(steps[phase]);
        kept.extend((phase < by).then_some(index + 1));
        phase = (phase + period - by) % period;
    }
    kept.push(0);
    kept.reverse();
    kept
}

/// For each column of `area`, in how many places it differs from the one before it. Other columns get 0.
fn changes(shot: &Screenshot, area: Grid, axis: Axis) -> Vec<usize> {
    let (width, mut counts) = (shot.grid.width as usize, vec![0; shot.grid.span(axis).count()]);
    let (columns, rows) = (area.span(Axis::X), area.span(Axis::Y));
    for (x, y) in rows.flat_map(|y| columns.clone().map(move |x| (x as usize, y as usize))) {
        let (column, back) = if axis == Axis::X { (x, 1) } else { (y, width) };
        counts[column] += usize::from(column > 0 && shot.colours[y * width + x] != shot.colours[y * width + x - back]);
    }
    counts
}

/// The picture at its first size, and whether `area` of it, which has the drawing, had kept its pixels exactly.
pub fn undo(shot: &Screenshot, scale: Scale, area: Grid) -> (Screenshot, bool) {
    let mut is_exact = true;
    let [columns, rows] = [Axis::X, Axis::Y].map(|axis| {
        let [own, all] = [area, shot.grid].map(|area| changes(shot, area, axis));
        let best = kept(scale, &own, &all);
        let (changed, kept_changes) = (own.iter().sum::<usize>(), best.iter().map(|index| own[*index]).sum::<usize>());
        let repeats_exactly = 20 * (changed - kept_changes) <= changed
            && best.len() * scale.0 as usize <= 4 * own.len() + 3 * scale.0 as usize;
        is_exact &= repeats_exactly;
        // In a smoothed picture no column repeats, so the best path means nothing.
        let no_changes = vec![0; own.len()];
        if repeats_exactly { best } else { kept(scale, &no_changes, &no_changes) }
    });
    (shot.sampled(&columns, &rows), is_exact)
}
