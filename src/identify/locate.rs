//! Finds where some lines are in a picture, to within a pixel or two.

use std::collections::BTreeMap;

use super::ink::{Ink, Mark};
use crate::raster::{Grid, Line, Pixel, Point};

/// This many points of the lines decide the score.
const PROBES: usize = 256;
/// Every place is first tried with this many of them.
const FIRST_PROBES: usize = 24;
/// This many places then get their whole score.
const FINALISTS: usize = 2000;
/// In a picture with more ink than this, only some of it is tried.
const MOST_PLACES: usize = 300_000;

/// A place for the lines, and how well they fit there.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Candidate {
    /// What is added to the lines.
    pub shift: Pixel,
    /// 1 means that the lines have ink all along them, and that it stops at their ends.
    pub score: f64,
}

/// Points at which a picture of the lines has ink, and has none.
pub struct Probes {
    on: Vec<Pixel>,
    off: Vec<Pixel>,
}

impl Probes {
    /// `lines` have y down. They are enlarged `scale` times.
    pub fn new(lines: &[Line], scale: f64) -> Self {
        let at = |line: Line, share: f64| {
            let [x0, y0, x1, y1] = line.to_f64();
            let [x, y] = [x0 + share * (x1 - x0), y0 + share * (y1 - y0)].map(|it| (it + 0.5) * scale - 0.5);
            Point::saturating(x, y).round()
        };
        // Steps of the golden ratio spread out evenly, however few of them are used.
        let spread = |index: usize| (index as f64 * 0.618_033_988_75).fract();
        let count = if lines.is_empty() { 0 } else { PROBES };
        let on = (0..count).map(|index| {
            let chosen = if lines.len() <= PROBES / 4 {
                index % lines.len()
            } else {
                (spread(index) * lines.len() as f64) as usize
            };
            let (line, round) = (lines[chosen], index / lines.len().min(PROBES / 4));
            // An end may be left out, so the probes at the ends are one pixel inside.
            let margin = (1.0 / f64::from(line.steps().max(1))).min(0.5);
            at(line, [margin, 1.0 - margin].get(round).copied().unwrap_or_else(|| spread(round + index)))
        });
        let mut ends = BTreeMap::<Point, Vec<Line>>::new();
        for arm in lines.iter().flat_map(|line| [*line, line.reversed()]).filter(|arm| arm.steps() > 0) {
            ends.entry(arm.end).or_default().push(arm);
        }
        let free = ends.values().filter(|arms| arms.len() == 1).take(PROBES / 4);
        let past = free.map(|arms| at(arms[0], 1.0 + 4.0 / f64::from(arms[0].steps())));
        Self { on: on.collect(), off: past.collect() }
    }

    /// A probe outside the picture is left out, if `may_be_clipped`. Otherwise it is a miss.
    fn score(&self, ink: &Ink, shift: Pixel, may_be_clipped: bool) -> f64 {
        let (mut sum, mut count) = (0.0, 0);
        for mark in self.on.iter().map(|probe| ink.mark(probe.offset(shift.x, shift.y))) {
            count += u32::from(mark.is_some() || !may_be_clipped);
            sum += match mark {
                Some(Mark::Thin) => 1.0,
                Some(Mark::Beside) => 0.9,
                _ => 0.0,
            };
        }
        let too_long = self.off.iter().filter(|probe| ink.mark(probe.offset(shift.x, shift.y)) >= Some(Mark::Beside));
        sum / f64::from(count.max(1)) - 0.3 * too_long.count() as f64 / self.off.len().max(1) as f64
    }

    /// The best place within two pixels of `expected`.
    pub fn near(&self, ink: &Ink, expected: Pixel) -> Candidate {
        let shifts = Grid::spanning(expected, expected).grown(2).pixels();
        middle_of_the_best(
            &shifts.map(|shift| Candidate { shift, score: self.score(ink, shift, true) }).collect::<Vec<_>>(),
            expected,
        )
    }

    /// The best place in the whole picture. One of the probes is laid on each pixel of ink in turn.
    pub fn anywhere(&self, ink: &Ink) -> Candidate {
        let mut places = Vec::new();
        for anchor in [FIRST_PROBES, PROBES - 1, PROBES - 2].into_iter().filter_map(|index| self.on.get(index)) {
            for pixel in ink.thin.iter().step_by(1 + ink.thin.len() / MOST_PLACES) {
                let shift = pixel.offset(-anchor.x, -anchor.y);
                let is_miss = |probe: &&Pixel| ink.mark(probe.offset(shift.x, shift.y)) < Some(Mark::Beside);
                let misses = self.on[..FIRST_PROBES].iter().filter(is_miss).take(FIRST_PROBES / 2).count();
                places.extend((misses < FIRST_PROBES / 2).then_some((misses, shift)));
            }
        }
        if places.len() > FINALISTS {
            places.select_nth_unstable(FINALISTS);
            places.truncate(FINALISTS);
        }
        let scored = |shift| Candidate { shift, score: self.score(ink, shift, false) };
        let places: Vec<_> = places.into_iter().map(|(_, shift)| scored(shift)).collect();
        let rough = middle_of_the_best(&places, Pixel::default()).shift;
        middle_of_the_best(&Grid::spanning(rough, rough).grown(8).pixels().map(scored).collect::<Vec<_>>(), rough)
    }
}

/// Wide lines fit equally well at several places, and the true one is in the middle of them.
fn middle_of_the_best(places: &[Candidate], preferred: Pixel) -> Candidate {
    let key = |place: &&Candidate| ((place.score * 1e6) as i64, std::cmp::Reverse(place.shift.distance(preferred)));
    let Some(best) = places.iter().max_by_key(key) else { return Candidate { shift: preferred, score: 0.0 } };
    let equals = places.iter().filter(|it| it.score > best.score - 1e-3 && it.shift.distance(best.shift) <= 16);
    Candidate { shift: Grid::around(equals.map(|place| place.shift)).map_or(best.shift, Grid::middle), ..*best }
}
