//! Pixels that some other program drew.

use std::ops::Range;
use std::sync::Arc;

use super::{Scene, Shape};
use crate::raster::{Axis, Canvas, Grid, Line, Pixel, Sink as _, YAxis};

/// Which pixels of a picture are lit. Its own (0,0) is at the top left. Cloning is cheap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    grid: Grid,
    /// The lit stretches, as places in `grid`.
    runs: Arc<[Range<u32>]>,
    pub doubt: Option<Doubt>,
}

/// Why a picture's pixels may not be those that were drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    Jpeg,
    Soft,
    Thick,
}

impl Doubt {
    pub const ALL: [Self; 3] = [Self::Jpeg, Self::Soft, Self::Thick];

    pub fn id(self) -> &'static str {
        ["jpeg", "soft", "thick"][self as usize]
    }

    pub fn sentence(self) -> &'static str {
        match self {
            Self::Jpeg => {
                "The picture is a JPEG, which changes pixels, so it cannot be matched exactly. Save it as PNG."
            }
            Self::Soft => {
                "The picture is blurred or antialiased, so it cannot be matched exactly. Pixels over half strength count as lit."
            }
            Self::Thick => {
                "The picture has wide lines or filled areas, or was enlarged by a fraction, so it cannot be matched exactly."
            }
        }
    }
}

impl Picture {
    /// `lit` goes row by row from the top.
    pub fn new([width, height]: [u32; 2], lit: impl Iterator<Item = bool>) -> Self {
        let mut runs: Vec<Range<u32>> = Vec::new();
        for (_, index) in lit.zip(0..).filter(|(is_lit, _)| *is_lit) {
            match runs.last_mut() {
                Some(run) if run.end == index => run.end += 1,
                _ => runs.push(index..index + 1),
            }
        }
        Self { grid: Grid { origin: Pixel::default(), width, height }, runs: runs.into(), doubt: None }
    }

    /// From [`Self::lengths`], unless they run past its end.
    pub fn from_lengths([width, height]: [u32; 2], lengths: &[u32]) -> Option<Self> {
        let (pairs, []) = lengths.as_chunks() else { return None };
        let (grid, mut end) = (Grid { origin: Pixel::default(), width, height }, 0_u32);
        let run = |&[gap, length]: &[u32; 2]| {
            let start = end.checked_add(gap)?;
            end = start.checked_add(length).filter(|end| *end as usize <= grid.area())?;
            Some(start..end)
        };
        Some(Self { grid, runs: pairs.iter().map(run).collect::<Option<_>>()?, doubt: None })
    }

    /// How many pixels are unlit, then lit, then unlit and so on, up to the last lit one.
    pub fn lengths(&self) -> impl Iterator<Item = u32> {
        let ends = std::iter::once(0).chain(self.runs.iter().map(|run| run.end));
        self.runs.iter().zip(ends).flat_map(|(run, last_end)| [run.start - last_end, run.end - run.start])
    }

    pub fn grid(&self) -> Grid {
        self.grid
    }

    pub fn is_lit(&self, pixel: Pixel) -> bool {
        self.grid.index(pixel).is_some_and(|index| {
            let run = self.runs.get(self.runs.partition_point(|run| run.end as usize <= index));
            run.is_some_and(|run| run.start as usize <= index)
        })
    }

    pub fn lit(&self) -> impl Iterator<Item = Pixel> + Clone {
        self.runs.iter().cloned().flatten().map(|index| self.grid.pixel(index as usize))
    }

    /// Counts a pixel's row as `y_axis` does, or back again.
    pub fn turned(&self, pixel: Pixel, y_axis: YAxis) -> Pixel {
        if y_axis == YAxis::Down { pixel } else { Pixel::new(pixel.x, self.grid.last().y - pixel.y) }
    }

    /// From its first pixel to its last along the longer axis, if it shows about one thin line.
    pub fn lone_line(&self) -> Option<Line> {
        let bounds = Grid::around(self.lit())?;
        let axis = if bounds.width >= bounds.height { Axis::X } else { Axis::Y };
        let (first, last) =
            (self.lit().min_by_key(|it| it.along(axis).x)?, self.lit().max_by_key(|it| it.along(axis).x)?);
        let line = Line::new(first.centre(), last.centre());
        let true_line = crate::raster::TrueLine::new(line, axis);
        let count = self.lit().count();
        (count <= 2 * (line.steps() as usize + 1) && self.lit().all(|pixel| true_line.distance(pixel) < 2.0))
            .then_some(line)
    }
}

impl Scene {
    /// `picture`, with its one line if it has just one.
    pub fn of_picture(picture: Picture) -> Self {
        let mut scene = Self::new(picture.grid, picture.lone_line().map(Shape::Line).into_iter().collect());
        scene.take_picture(picture);
        scene
    }

    pub fn has_only_the_pictures_line(&self) -> bool {
        self.picture.as_ref().and_then(Picture::lone_line).is_some_and(|line| *self.shapes == [Shape::Line(line)])
    }

    /// Puts `picture` in the algorithm's place, on its own grid. A grid of that size already is taken to be what it shows.
    pub fn take_picture(&mut self, picture: Picture) {
        if (Grid { origin: Pixel::default(), ..self.grid }) != picture.grid || self.grid.origin == Pixel::default() {
            (self.grid, self.settings.y_axis) = (picture.grid, YAxis::Down);
        }
        self.picture = Some(picture);
    }

    /// Is `pixel` lit in the picture, which lies the right way up with its corner on the grid's origin?
    pub fn is_pictured(&self, pixel: Pixel) -> bool {
        let from_origin = pixel.offset(-self.grid.origin.x, -self.grid.origin.y);
        self.picture.as_ref().is_some_and(|picture| picture.is_lit(picture.turned(from_origin, self.settings.y_axis)))
    }

    /// Every pixel of the grid that [is pictured](Self::is_pictured).
    pub fn pictured(&self) -> Canvas {
        let (mut canvas, Pixel { x, y }) = (Canvas::new(self.grid), self.grid.origin);
        if let Some(picture) = &self.picture {
            picture.lit().for_each(|pixel| canvas.plot(picture.turned(pixel, self.settings.y_axis).offset(x, y)));
        }
        canvas
    }
}
