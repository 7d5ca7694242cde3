//! A comparison prepared for display, so that a frame costs the same however large the scene is.

use std::sync::Arc;

use super::student::CodeRun;
use crate::compare::{Comparison, Side};
use crate::gpu::{Driver, GpuError, Remote};
use crate::raster::{Canvas, Grid, Pixel};
use crate::report::panes;
use egui::TextureId;

/// The OpenGL operations that the state needs. The shell implements them.
pub trait Screen {
    /// The driver, for this thread.
    fn driver(&self) -> &dyn Driver;

    /// The driver, for worker threads.
    fn remote(&self) -> &Remote;

    /// Uploads the panes' pictures, which replace the previous ones.
    fn show(&mut self, layers: &Layers) -> Result<Textures, GpuError>;
}

/// The panes' textures. Each is white, and its alpha is the pixel's brightness, so egui can tint it with any colour.
#[derive(Clone, Copy)]
pub struct Textures {
    pub sides: [TextureId; 2],
    pub shared: TextureId,
    pub excess: [TextureId; 2],
}

impl Textures {
    pub fn of(self, layer: panes::Layer) -> TextureId {
        match layer {
            panes::Layer::Side(side) => self.sides[side as usize],
            panes::Layer::Shared => self.shared,
            panes::Layer::Excess(side) => self.excess[side as usize],
        }
    }
}

/// What the panes are showing.
pub struct Shown {
    pub comparison: Arc<Comparison>,
    pub marks: Marks,
    pub textures: Textures,
    /// What the user's code did, if it is in the left pane.
    pub run: Option<Arc<CodeRun>>,
}

/// The pictures that become [`Textures`].
pub struct Layers {
    pub sides: [Layer; 2],
    pub shared: Layer,
    pub excess: [Layer; 2],
}

impl Layers {
    pub fn new(comparison: &Comparison) -> Self {
        Self {
            sides: Side::BOTH.map(|side| Layer::new(comparison.canvas(side).clone())),
            shared: Layer::new(comparison.shared()),
            excess: Side::BOTH.map(|side| Layer::new(comparison.excess(side))),
        }
    }
}

pub struct Layer {
    pub canvas: Canvas,
    /// Mipmaps. They are used when a grid pixel is smaller than a screen pixel.
    pub reductions: Vec<Canvas>,
}

impl Layer {
    fn new(canvas: Canvas) -> Self {
        Self { reductions: std::iter::successors(halved(&canvas), halved).collect(), canvas }
    }
}

/// Makes the next mipmap level, at half the size. An average would make a thin line disappear, and a maximum would turn
/// many lines into a solid area. So this uses mostly the maximum, and enough of the average to show density.
fn halved(canvas: &Canvas) -> Option<Canvas> {
    const FAINTEST: u32 = 150;
    let Grid { width, height, .. } = canvas.grid();
    let half = Grid::centred((width / 2).max(1), (height / 2).max(1));
    // If the size is odd, the last row or column is added to the previous block.
    let block = |index: u32, half: u32, whole: u32| {
        2 * index as usize..(if index + 1 == half { whole } else { 2 * index + 2 }) as usize
    };
    let value = |x, y| {
        let rows = block(y, half.height, height)
            .map(|row| &canvas.values()[row * width as usize..][block(x, half.width, width)]);
        let (most, sum, count) = rows.flatten().fold((0, 0, 0), |(most, sum, count), value| {
            (u32::from(*value).max(most), sum + u32::from(*value), count + 1)
        });
        ((3 * most + sum / count) / 4).max(most.min(FAINTEST)) as u8
    };
    let values = (0..half.height).flat_map(|y| (0..half.width).map(move |x| value(x, y)));
    (canvas.grid().area() > 1).then(|| Canvas::from_values(half, values.collect()))
}

/// Each side has its own index, so that one side's marks cannot push the other side's marks out of a block.
pub struct Marks {
    pub differences: [MarkIndex; 2],
    pub joints: [MarkIndex; 2],
}

impl Marks {
    pub fn new(comparison: &Comparison) -> Self {
        let grid = comparison.scene.grid;
        let differences = Side::BOTH.map(|side| {
            let own = comparison.differences.iter().zip(0..).filter(|(difference, _)| difference.only == side);
            MarkIndex::new(grid, own.map(|(difference, index)| (difference.pixel, index)))
        });
        let joints = Side::BOTH.map(|side| {
            let own = comparison.joints.iter().zip(0..).filter(|(joint, _)| joint.sides.include(side));
            MarkIndex::new(grid, own.map(|(joint, index)| (joint.pixel, index)))
        });
        Self { differences, joints }
    }
}

/// Finds the visible marked pixels. If there are too many, it keeps only one in each block of 2, 4, 8… pixels.
pub struct MarkIndex {
    grid: Grid,
    /// For each size of block, one mark from every block that has any, sorted by block.
    levels: Vec<Vec<Mark>>,
}

#[derive(Clone, Copy)]
struct Mark {
    /// Row and column, from the grid's corner.
    place: [u16; 2],
    index: u32,
}

impl Mark {
    fn block(self, level: usize) -> [u16; 2] {
        self.place.map(|value| value >> level)
    }

    /// The mark nearest to the middle of a block represents the block. This choice does not favour any direction.
    fn distance_from_middle(self, level: usize) -> u32 {
        let side = 1 << level;
        self.place.iter().map(|value| (2 * (u32::from(*value) % side) + 1).abs_diff(side).pow(2)).sum()
    }
}

impl MarkIndex {
    /// `pixels` must be on `grid`, and sorted row by row. Each comes with the index that a search returns for it.
    fn new(grid: Grid, pixels: impl Iterator<Item = (Pixel, u32)>) -> Self {
        let mut levels =
            vec![pixels.map(|(pixel, index)| Mark { place: place(grid, pixel), index }).collect::<Vec<_>>()];
        for level in 1..=grid.width.max(grid.height).next_power_of_two().ilog2() as usize {
            let mut marks = levels[level - 1].clone();
            marks.sort_by_key(|mark| (mark.block(level), mark.distance_from_middle(level)));
            marks.dedup_by_key(|mark| mark.block(level));
            marks.shrink_to_fit();
            levels.push(marks);
        }
        Self { grid, levels }
    }

    /// The indices of up to `most` marks in `view`, one from each block of 2^`level` pixels.
    fn at_level(&self, view: Grid, level: usize, most: usize) -> impl Iterator<Item = usize> {
        let corners = [view.origin, view.last()].map(|pixel| Mark { place: place(self.grid, pixel), index: 0 });
        let (marks, [[bottom, left], [top, right]]) = (&self.levels[level], corners.map(|corner| corner.block(level)));
        let rows = (bottom..=top).flat_map(move |row| {
            let start = marks.partition_point(|mark| mark.block(level) < [row, left]);
            marks[start..].iter().take_while(move |mark| mark.block(level) <= [row, right])
        });
        rows.take(most).map(|mark| mark.index as usize)
    }

    /// The indices of at most `most` marks in `view`, from blocks of at least `block` pixels. All of `indices` must
    /// have the same grid, and the same block size is used for all of them.
    pub fn visible(indices: &[Self], view: Grid, block: u32, most: usize) -> Vec<usize> {
        let levels = indices[0].levels.len();
        let finest = (block.next_power_of_two().ilog2() as usize).min(levels - 1);
        let found = |level| indices.iter().flat_map(|index| index.at_level(view, level, most + 1)).collect::<Vec<_>>();
        (finest..levels).map(found).find(|found| found.len() <= most).unwrap_or_default()
    }
}

fn place(grid: Grid, pixel: Pixel) -> [u16; 2] {
    [(pixel.y - grid.origin.y) as u16, (pixel.x - grid.origin.x) as u16]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::raster::Sink as _;

    #[test]
    fn a_single_pixel_is_in_every_mipmap_even_at_an_odd_sized_corner() {
        let mut canvas = Canvas::new(Grid::centred(1001, 333));
        canvas.plot(canvas.grid().last());
        assert!(Layer::new(canvas).reductions.iter().all(|level| level.values().iter().any(|value| *value > 100)));
    }

    #[test]
    fn thinning_many_marks_keeps_an_isolated_one() {
        let grid = Grid { origin: Pixel::new(0, 0), width: 2048, height: 2048 };
        let crowd = Grid { width: 300, height: 300, ..grid };
        let index = [MarkIndex::new(grid, crowd.pixels().chain([Pixel::new(2000, 2000)]).zip(0..))];
        let visible = MarkIndex::visible(&index, grid, 1, 150);
        assert!(visible.len() <= 150 && visible.contains(&crowd.area()));
        assert_eq!(MarkIndex::visible(&index, Grid { width: 3, height: 2, ..grid }, 1, 150), [0, 1, 2, 300, 301, 302]);
    }

    #[test]
    fn thinning_two_rings_shows_both_sides_all_the_way_round() {
        let grid = Grid::centred(1024, 1024);
        let ring = |radius| {
            let mut canvas = Canvas::new(grid);
            crate::raster::circle::draw(crate::raster::Circle { centre: Pixel::default(), radius }, &mut canvas);
            canvas.lit().collect::<Vec<_>>()
        };
        let rings = [ring(400), ring(397)];
        let all = rings.concat();
        let indices =
            [0, 1].map(|side| MarkIndex::new(grid, rings[side].iter().copied().zip((side * rings[0].len()) as u32..)));
        let mut seen = [[0; 2]; 2];
        for index in MarkIndex::visible(&indices, grid, 16, 60) {
            seen[usize::from(all[index].y < 0)][usize::from(index < rings[0].len())] += 1;
        }
        assert!(seen[0][0] > 4 && seen == [[seen[0][0]; 2]; 2], "{seen:?}");
    }
}
