//! Gets each figure's own pixels from a driver.
//!
//! Clearing and reading back cost more than drawing. So many figures are placed side by side on a sheet. Several sheets
//! share a framebuffer, and each sheet has its own few bits of the colour.

use std::sync::mpsc::sync_channel;

use super::{Figure, OnFigure, Rasterizer};
use crate::gpu::{Driver, Frame, GpuError, Mode, OutputMode, Pass};
use crate::progress::Progress;
use crate::raster::{Coord, Grid, Pixel};
use crate::scene::Target;
use crate::tasks::IN_BROWSER;

/// The margin around a figure. If a driver draws a stray pixel, it is still in the figure's own tile.
const MARGIN: u32 = 3;
const SIDE: u32 = 1024;
/// A sheet counts up to seven hits on a pixel, where a figure has at most two segments.
const SHEET_BITS: u32 = 3;
const SHEETS: u32 = OutputMode::LABEL_BITS / SHEET_BITS;

/// A figure's place in a framebuffer.
struct Tile {
    figure: Figure,
    /// The figure's pixels that the tile shows, and the framebuffer's pixel for the first of them.
    view: Grid,
    corner: Pixel,
    sheet: u32,
}

impl Tile {
    fn alone(figure: Figure) -> Self {
        Self { figure, view: figure.bounds().grown(MARGIN), corner: Pixel::default(), sheet: 0 }
    }
}

/// Fills sheets with shelves of tiles.
#[derive(Default)]
struct ShelfPacker {
    x: u32,
    y: u32,
    height: u32,
    sheets_filled: u32,
    placed: usize,
}

impl ShelfPacker {
    /// A new sheet is begun after this many figures. A driver's rounding can depend on a line's place,
    /// so a change to the layout moves a few lines in a million from one count to another.
    const RUN: usize = 16_384;

    fn place(&mut self, figure: Figure) -> Tile {
        let tile = Tile::alone(figure);
        if self.x + tile.view.width > SIDE {
            (self.x, self.y, self.height) = (0, self.y + self.height, 0);
        }
        if self.y + tile.view.height > SIDE || (self.placed > 0 && self.placed.is_multiple_of(Self::RUN)) {
            *self = Self { sheets_filled: self.sheets_filled + 1, placed: self.placed, ..Self::default() };
        }
        let corner = Pixel::new(self.x as i32, self.y as i32);
        (self.x, self.height) = (self.x + tile.view.width, self.height.max(tile.view.height));
        self.placed += 1;
        Tile { corner, sheet: self.sheets_filled % SHEETS, ..tile }
    }
}

/// Draws many figures for each read-back. Each is moved by whole pixels, which is exact in `f32`.
#[derive(Clone, Copy)]
pub struct Tiled<'a> {
    pub driver: &'a dyn Driver,
    pub target: Target,
    pub progress: &'a Progress,
}

impl Rasterizer for Tiled<'_> {
    fn claimed_bits(&self) -> Option<u32> {
        Some(self.driver.info().subpixel_bits)
    }

    /// Where there are threads, one framebuffer is read while the next is drawn.
    fn draw(&self, figures: &mut dyn Iterator<Item = Figure>, each: OnFigure) -> Result<(), GpuError> {
        if IN_BROWSER {
            return self.draw_sheets(figures, |tiles, frame| read(SIDE, &tiles, &frame, each));
        }
        std::thread::scope(|scope| {
            let (drawn, to_read) = sync_channel::<(Vec<Tile>, Frame)>(0);
            scope.spawn(move || to_read.iter().for_each(|(tiles, frame)| read(SIDE, &tiles, &frame, each)));
            // Sending fails only if the reader has panicked, which the scope passes on.
            self.draw_sheets(figures, |tiles, frame| drop(drawn.send((tiles, frame))))
        })
    }
}

/// Uses one read-back for each figure. This is slow, and it is the reference for [`Tiled`].
pub struct OneByOne<'a>(pub Tiled<'a>);

impl Rasterizer for OneByOne<'_> {
    fn draw(&self, figures: &mut dyn Iterator<Item = Figure>, each: OnFigure) -> Result<(), GpuError> {
        figures.map(|figure| [Tile::alone(figure)]).try_for_each(|tiles| {
            let side = tiles[0].view.width.max(tiles[0].view.height).next_power_of_two().max(32);
            self.0.draw_tiles([side; 2], &tiles).map(|frame| read(side, &tiles, &frame, each))
        })
    }
}

impl Tiled<'_> {
    fn draw_sheets(
        self,
        figures: &mut dyn Iterator<Item = Figure>,
        mut take: impl FnMut(Vec<Tile>, Frame),
    ) -> Result<(), GpuError> {
        let mut flush =
            |tiles: Vec<Tile>| self.draw_tiles([SIDE, height_of(&tiles)], &tiles).map(|frame| take(tiles, frame));
        let (mut shelves, mut tiles) = (ShelfPacker::default(), Vec::<Tile>::new());
        for tile in figures.map(|figure| shelves.place(figure)) {
            if tiles.last().is_some_and(|last| last.sheet > tile.sheet) {
                flush(std::mem::take(&mut tiles))?;
            }
            tiles.push(tile);
        }
        flush(tiles)
    }
    fn draw_tiles(self, size: [u32; 2], tiles: &[Tile]) -> Result<Frame, GpuError> {
        let mut pass = Pass::new(size, OutputMode::LabelSum, self.target);
        for Tile { figure, view, corner, sheet } in tiles {
            let [dx, dy] = [corner.x - view.origin.x, corner.y - view.origin.y].map(Coord::whole);
            let primitive = if figure.then.is_some() { Mode::Strip } else { Mode::Lines };
            pass.push_labelled(primitive, figure.points().map(|point| point.offset(dx, dy)), 1 << (SHEET_BITS * sheet));
        }
        self.driver.draw(pass, self.progress)
    }
}

fn read(side: u32, tiles: &[Tile], frame: &Frame, each: OnFigure) {
    let (labels, mut pixels) = (frame.bytes.as_chunks::<4>().0, Vec::new());
    for Tile { figure, view, corner, sheet } in tiles {
        let shift = SHEET_BITS * sheet;
        let count = |label: [u8; 4]| (u32::from_le_bytes(label) >> shift) % (1 << SHEET_BITS);
        pixels.clear();
        for y in 0..view.height as i32 {
            let row = &labels[((corner.y + y) * side as i32 + corner.x) as usize..];
            for start in (0..view.width as usize).step_by(CHUNK) {
                let mut hits =
                    nonzero_bits(&row[start..], count) & u32::MAX >> (32 - (view.width as usize - start).min(CHUNK));
                while hits != 0 {
                    let x = start + hits.trailing_zeros() as usize;
                    pixels.extend(std::iter::repeat_n(view.origin.offset(x as i32, y), count(row[x]) as usize));
                    hits &= hits - 1;
                }
            }
        }
        each(*figure, &pixels);
    }
}

const CHUNK: usize = 16;

/// Has a bit for each of the first [`CHUNK`] labels that is not zero. Nearly all are zero, so they are tested
/// together.
fn nonzero_bits(labels: &[[u8; 4]], count: impl Fn([u8; 4]) -> u32) -> u32 {
    let bits = |labels: &[[u8; 4]]| {
        labels.iter().zip(0..).fold(0, |bits, (label, x)| bits | u32::from(count(*label) > 0) << x)
    };
    labels.first_chunk::<CHUNK>().map_or_else(|| bits(labels), |labels| bits(labels))
}

/// The number of rows that the tiles need, rounded up so that only a few sizes of framebuffer are made.
fn height_of(tiles: &[Tile]) -> u32 {
    tiles.iter().map(|tile| tile.corner.y as u32 + tile.view.height).max().unwrap_or(1).next_power_of_two()
}
