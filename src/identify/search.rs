//! Tries each convention at each place, and keeps those that leave the fewest pixels over.

use std::ops::RangeInclusive;

use super::{Convention, Match};
use crate::progress::{Cancelled, Progress};
use crate::raster::{Axis, Canvas, Grid, Pixel, Sink, YAxis};
use crate::scene::{Picture, Scene};

/// How far each way a picture is moved from where it is expected.
const REACH: u32 = 2;
/// A larger drawing is first tried on about this many of its pixels.
const SAMPLE: usize = 512;

/// The pixels drawn on a canvas, each once.
struct Drawing {
    canvas: Canvas,
    pixels: Vec<Pixel>,
}

impl Sink for Drawing {
    fn plot(&mut self, pixel: Pixel) {
        if let Some(index) = self.canvas.grid().index(pixel)
            && std::mem::replace(&mut self.canvas.values_mut()[index], Canvas::LIT) == 0
        {
            self.pixels.push(pixel);
        }
    }

    fn visible(&self, axis: Axis) -> RangeInclusive<i32> {
        self.canvas.visible(axis)
    }
}

impl Drawing {
    fn clear(&mut self) {
        let grid = self.canvas.grid();
        self.pixels
            .drain(..)
            .filter_map(|pixel| grid.index(pixel))
            .for_each(|index| self.canvas.values_mut()[index] = 0);
    }
}

/// A picture with its rows counted one way.
pub struct Target {
    pub y_axis: YAxis,
    pub canvas: Canvas,
    count: usize,
}

impl Target {
    pub fn new(picture: &Picture, y_axis: YAxis) -> Self {
        let mut canvas = Canvas::new(picture.grid());
        picture.lit().for_each(|pixel| canvas.plot(picture.turned(pixel, y_axis)));
        Self { y_axis, canvas, count: picture.lit().count() }
    }

    /// How many of `pixels`, when shifted, are in the picture and unlit, and how many lit.
    fn tally<'a>(&self, pixels: impl Iterator<Item = &'a Pixel>, shift: Pixel) -> [usize; 2] {
        let mut counts = [0; 2];
        for index in pixels.filter_map(|pixel| self.canvas.grid().index(pixel.offset(shift.x, shift.y))) {
            counts[usize::from(self.canvas.values()[index] > 0)] += 1;
        }
        counts
    }

    /// The shifts near `expected` that are worth trying on all of `pixels`.
    fn likely_shifts(&self, pixels: &[Pixel], expected: Pixel) -> Vec<Pixel> {
        let all = Grid::spanning(expected, expected).grown(REACH).pixels();
        if pixels.len() <= SAMPLE {
            return all.collect();
        }
        let misses = |shift| {
            (self.tally(pixels.iter().step_by(pixels.len() / SAMPLE), shift)[0], shift.distance(expected), shift)
        };
        let mut ranked: Vec<_> = all.map(misses).collect();
        ranked.sort_unstable();
        let kept = ranked.into_iter().enumerate().filter(|(rank, (misses, ..))| *rank < 2 || *misses == 0);
        kept.map(|(_, (.., shift))| shift).collect()
    }

    /// Adds to `best` whatever fits as well as they do, or replaces them with whatever fits better.
    pub async fn search(
        &self,
        scene: &Scene,
        expected: Pixel,
        best: &mut Vec<Match>,
        progress: &Progress,
    ) -> Result<(), Cancelled> {
        let area = Grid { origin: Pixel::new(-expected.x, -expected.y), ..self.canvas.grid() }.grown(REACH);
        let (mut drawing, all) = (Drawing { canvas: Canvas::new(area), pixels: Vec::new() }, Convention::all());
        for (done, &convention) in all.iter().enumerate() {
            progress.step(done, all.len()).await?;
            drawing.clear();
            convention.draw(scene, self.y_axis, &mut drawing);
            for shift in self.likely_shifts(&drawing.pixels, expected) {
                let [misses, hits] = self.tally(drawing.pixels.iter(), shift);
                let found = Match { convention, y_axis: self.y_axis, shift, wrong: misses + self.count - hits };
                best.retain(|known| known.wrong <= found.wrong);
                if best.first().is_none_or(|known| known.wrong == found.wrong) && !best.contains(&found) {
                    best.push(found);
                }
            }
        }
        Ok(())
    }
}
