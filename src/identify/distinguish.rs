//! Finds a line that would tell several matches apart.

use super::{DrawnBy, Match};
use crate::raster::{Grid, Line, Pixel, Sink};
use crate::scene::Picture;
use crate::sorting::distinct;

/// A number that is the same for the same pixels, in whatever order they are drawn.
struct Fingerprint<'a> {
    found: &'a Match,
    picture: &'a Picture,
    sum: u64,
}

impl Sink for Fingerprint<'_> {
    fn plot(&mut self, pixel: Pixel) {
        let Pixel { x, y } = self.found.place(pixel, self.picture);
        let mixed =
            (u64::from(x.cast_unsigned()) << 32 | u64::from(y.cast_unsigned())).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        self.sum = self.sum.wrapping_add((mixed ^ mixed >> 29).wrapping_mul(0xBF58_476D_1CE4_E5B9).rotate_left(31));
    }
}

/// The shortest of some lines near the picture's corner that the algorithms in `matches` draw in the most ways.
pub fn line(matches: &[Match], picture: &Picture) -> Option<(Line, usize)> {
    let matches: Vec<_> = matches.iter().filter(|found| found.convention.maker == DrawnBy::Algorithm).collect();
    let ends = Grid { origin: Pixel::new(2, 2), width: 21, height: 21 };
    let starts = [(2, 2), (3, 3), (12, 12), (22, 3), (2, 21), (21, 21)].map(|(x, y)| Pixel::new(x, y).centre());
    let lines = starts.into_iter().flat_map(|start| ends.pixels().map(move |end| Line::new(start, end.centre())));
    let ways = |line: Line| {
        let drawing = |found: &&Match| {
            let mut print = Fingerprint { found, picture, sum: 0 };
            found.convention.draw_line(line, found.y_axis, &mut print);
            print.sum
        };
        (line, distinct(matches.iter().map(drawing)).len())
    };
    if matches.len() < 2 {
        return None;
    }
    let parting = lines.map(ways).filter(|(_, ways)| *ways > 1);
    parting.min_by_key(|(line, ways)| (matches.len() - ways, line.steps()))
}
