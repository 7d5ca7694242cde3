//! Finds the few segments that could have anything to do with some pixels.

use super::paint::{Hand, Painter, Way};
use crate::progress::Cancelled;
use crate::raster::{Algorithm, Grid, Line, Pixel, overlap};
use crate::scene::Shape;

/// A segment, by its place in the scene, and a part of the grid that holds all the pixels that it is near.
#[derive(Clone, Copy)]
pub struct Near {
    pub index: u32,
    pub within: Grid,
}

/// Pixels, sorted into square cells.
struct Cells {
    grid: Grid,
    /// Where each cell's pixels start, and at the end how many there are.
    starts: Vec<u32>,
    pixels: Vec<Pixel>,
}

impl Cells {
    const SHIFT: i32 = 4;

    fn of(pixel: Pixel) -> Pixel {
        Pixel::new(pixel.x >> Self::SHIFT, pixel.y >> Self::SHIFT)
    }

    fn new(bounds: Grid, mut pixels: Vec<Pixel>) -> Self {
        let grid = Grid::spanning(Self::of(bounds.origin), Self::of(bounds.last()));
        pixels.sort_unstable_by_key(|pixel| grid.index(Self::of(*pixel)));
        let start = |cell| pixels.partition_point(|pixel| grid.index(Self::of(*pixel)) < Some(cell)) as u32;
        Self { grid, starts: (0..=grid.area()).map(start).collect(), pixels }
    }

    /// The box round those that are within `reach` of `line`, both across it and beyond its ends.
    fn near(&self, line: Line, reach: i32) -> Option<Grid> {
        let axis = line.major_axis();
        let ([x0, y0], slope) = (line.start.along(axis).to_f64(), line.along(axis).slope());
        let height = |x: i32| y0 + slope * (f64::from(x) - x0);
        let (first, last) = line.bounds().grown(reach as u32).span(axis).into_inner();
        let mut found = None;
        for column in overlap(first >> Self::SHIFT..=last >> Self::SHIFT, self.grid.span(axis)) {
            let [a, b] = [column, column + 1].map(|column| height(column << Self::SHIFT) as i32);
            let rows = (a.min(b) - reach - 1) >> Self::SHIFT..=(a.max(b) + reach + 1) >> Self::SHIFT;
            for cell in rows.filter_map(|row| self.grid.index(axis.pixel(column, row))) {
                for &pixel in &self.pixels[self.starts[cell] as usize..self.starts[cell + 1] as usize] {
                    let Pixel { x, y } = pixel.along(axis);
                    if (first..=last).contains(&x) && (height(x) - f64::from(y)).abs() <= reach.into() {
                        found =
                            Grid::around(found.into_iter().flat_map(|it: Grid| [it.origin, it.last()]).chain([pixel]));
                    }
                }
            }
        }
        found
    }
}

impl Painter<'_> {
    /// How far from `line` any stage, or a driver within the allowances, may put a pixel. `None` is anywhere.
    fn reach(&self, line: Line) -> Option<i32> {
        let settings = &self.scene.settings;
        let mut reach = 3 + settings.whole_width();
        for algorithm in settings.algorithms() {
            match algorithm {
                Algorithm::NaiveX => return None,
                Algorithm::DdaSteps => {
                    let largest = line.to_f64().into_iter().fold(1.0, |most, value| value.abs().max(most));
                    reach += (f64::from(line.steps()) * largest * f64::from(f32::EPSILON)).ceil().min(1e6) as i32;
                }
                _ => {}
            }
        }
        (!matches!(self.hand, Hand::Student(_)) && self.way == Way::Quick && reach < 1000).then_some(reach)
    }

    /// Drawing only these gives each of `pixels` the value and the owner that drawing the whole scene would.
    pub async fn near(&self, pixels: impl Iterator<Item = Pixel>) -> Result<Vec<Near>, Cancelled> {
        let pixels: Vec<_> = pixels.collect();
        let Some(bounds) = Grid::around(pixels.iter().copied()) else { return Ok(Vec::new()) };
        let (cells, mut found) = (Cells::new(bounds, pixels), Vec::new());
        for (segment, index) in self.segments.iter().zip(0..) {
            if index % 256 == 0 {
                self.progress.step(index as usize, self.segments.len()).await?;
            }
            let is_round = matches!(self.scene.shapes[segment.shape as usize], Shape::Circle(_));
            let within = match self.reach(segment.line).filter(|_| !is_round) {
                Some(reach) => cells.near(segment.line, reach),
                None => Some(self.scene.grid),
            };
            found.extend(within.map(|within| Near { index, within }));
        }
        Ok(found)
    }
}
