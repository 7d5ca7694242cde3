//! A rough map of what stands out from the background near it. It is good enough to find lines, but not to judge them.

use crate::raster::{Axis, Canvas, Grid, Pixel};
use crate::scene::{Colour, Screenshot};

/// Each square of this side has one background colour.
const TILE: i32 = 32;
/// A gradient changes by less than this within a tile.
pub const GRADIENT: u16 = 24 * Colour::STEP;
/// A lossy format changes a colour by less than this.
pub const LOSS: u16 = 48 * Colour::STEP;
/// Ink that is thicker than this in both directions is a filled area, not a line.
const THICKEST: i32 = 16;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mark {
    Background,
    /// It is a part of a filled area.
    Filled,
    /// It touches a `Thin` pixel.
    Beside,
    Thin,
}

pub struct Ink {
    pub grid: Grid,
    marks: Vec<Mark>,
    tiles: Grid,
    backgrounds: Vec<Colour>,
    /// Every `Thin` pixel.
    pub thin: Vec<Pixel>,
    /// How many pixels are not background.
    pub count: usize,
}

/// The background of one tile, and the contrast that a pixel must exceed to be ink.
fn background(shot: &Screenshot, tile: Grid) -> (Colour, u16) {
    let samples: Vec<_> = tile.pixels().step_by(1 + tile.area() / 150).filter_map(|pixel| shot.get(pixel)).collect();
    let count = |colour: Colour| samples.iter().filter(|sample| **sample == colour).count();
    let usual = shot.backgrounds.iter().copied().max_by_key(|colour| count(*colour));
    let usual = usual.filter(|colour| 5 * count(*colour) >= samples.len());
    let colour = usual.or_else(|| Colour::median(&samples)).unwrap_or_default();
    let is_flat = 2 * count(colour) > samples.len();
    let is_slight = |sample: &&Colour| (1..=4 * Colour::STEP).contains(&sample.contrast(colour));
    let noise = match samples.iter().filter(is_slight).count() {
        _ if shot.is_lossy => LOSS,
        slight if is_flat && 4 * slight <= samples.len() && (slight < 4 || usual.is_some()) => 0,
        _ => GRADIENT,
    };
    (colour, noise)
}

impl Ink {
    pub fn new(shot: &Screenshot) -> Self {
        let (grid, mut backgrounds) = (shot.grid, Vec::new());
        let (tiles, mut ink) = (Grid::from_zero(grid.size().map(|side| side.div_ceil(TILE as u32))), Canvas::new(grid));
        for Pixel { x, y } in tiles.pixels() {
            let tile = Grid { origin: Pixel::new(x * TILE, y * TILE), width: TILE as u32, height: TILE as u32 };
            let tile = tile.within(grid).unwrap_or(grid);
            let (colour, noise) = background(shot, tile);
            backgrounds.push(colour);
            for start in tile.span(Axis::Y).filter_map(|y| grid.index(Pixel::new(tile.origin.x, y))) {
                let row = start..start + tile.width as usize;
                for (value, own) in ink.values_mut()[row.clone()].iter_mut().zip(&shot.colours[row]) {
                    *value = u8::from(*own != colour && own.contrast(colour) > noise);
                }
            }
        }
        let mut map =
            Self { grid, marks: vec![Mark::Background; grid.area()], tiles, backgrounds, thin: Vec::new(), count: 0 };
        for pixel in ink.lit() {
            let is_thin = [Axis::X, Axis::Y].into_iter().any(|axis| run(pixel, axis, |it| ink.get(it) > 0) < THICKEST);
            map.raise(pixel, if is_thin { Mark::Thin } else { Mark::Filled });
            map.count += 1;
            if is_thin {
                map.thin.push(pixel);
                Grid::spanning(pixel, pixel).grown(1).pixels().for_each(|other| map.raise(other, Mark::Beside));
            }
        }
        map
    }

    fn raise(&mut self, pixel: Pixel, mark: Mark) {
        if let Some(index) = self.grid.index(pixel) {
            self.marks[index] = mark.max(self.marks[index]);
        }
    }

    /// `None` is outside the picture.
    #[inline]
    pub fn mark(&self, pixel: Pixel) -> Option<Mark> {
        self.grid.index(pixel).map(|index| self.marks[index])
    }

    pub fn is_thin(&self, pixel: Pixel) -> bool {
        self.mark(pixel) == Some(Mark::Thin)
    }

    pub fn background(&self, pixel: Pixel) -> Colour {
        let tile = Pixel::new(pixel.x / TILE, pixel.y / TILE).clamp(self.tiles.origin, self.tiles.last());
        self.backgrounds[self.tiles.index(Pixel::new(tile.x, tile.y.clamp(0, self.tiles.last().y))).unwrap_or(0)]
    }

    /// The length of the run of ink along `axis` that has `pixel`, or a pixel next to it. With none, it is 0.
    pub fn thickness(&self, pixel: Pixel, axis: Axis) -> i32 {
        let step = axis.pixel(1, 0);
        let inside =
            [0, -1, 1].map(|by| pixel.offset(by * step.x, by * step.y)).into_iter().find(|it| self.is_thin(*it));
        inside.map_or(0, |pixel| run(pixel, axis, |it| self.is_thin(it)))
    }
}

/// The length of the run along `axis` that has `pixel`. It is counted no further than [`THICKEST`] each way.
fn run(pixel: Pixel, axis: Axis, is_ink: impl Fn(Pixel) -> bool) -> i32 {
    let step = axis.pixel(1, 0);
    let reach =
        |way: i32| (1..THICKEST).take_while(|by| is_ink(pixel.offset(way * by * step.x, way * by * step.y))).count();
    1 + (reach(-1) + reach(1)) as i32
}
