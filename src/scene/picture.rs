//! Pixels that some other program drew.

use std::ops::Range;
use std::sync::Arc;

use super::{Colour, Scene, Screenshot, Shape};
use crate::raster::{Algorithm, Axis, Canvas, Grid, Line, Pixel, YAxis};

/// Which pixels of a picture are lit. Its own (0,0) is at the top left. Cloning is cheap.
#[derive(Clone, Debug, Eq)]
pub struct Picture {
    grid: Grid,
    /// The runs of lit pixels, as ranges of indices into `grid`.
    runs: Arc<[Range<u32>]>,
    /// The intensity of each lit pixel, in the order of the runs. It is `None` if all are fully lit.
    greys: Option<Arc<[u8]>>,
    pub doubt: Option<Distortion>,
    /// The file's original colours, kept so that other lines can be searched for. A saved scene does not keep them.
    source: Option<Arc<Screenshot>>,
}

impl PartialEq for Picture {
    fn eq(&self, other: &Self) -> bool {
        (self.grid, &self.runs, &self.greys, self.doubt) == (other.grid, &other.runs, &other.greys, other.doubt)
    }
}

/// Why a picture's pixels may not be those that were drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Distortion {
    Jpeg,
    Soft,
    Thick,
    Smoothed,
}

impl Distortion {
    pub const ALL: [Self; 4] = [Self::Jpeg, Self::Soft, Self::Thick, Self::Smoothed];

    pub fn id(self) -> &'static str {
        match self {
            Self::Jpeg => "jpeg",
            Self::Soft => "soft",
            Self::Thick => "thick",
            Self::Smoothed => "smoothed",
        }
    }

    pub fn sentence(self) -> &'static str {
        match self {
            Self::Jpeg => "The picture is a JPEG or a lossy WebP. Those formats change pixels, so save it as PNG.",
            Self::Soft => {
                "The picture is blurred or antialiased. Until you enter its lines, pixels above half intensity count as lit."
            }
            Self::Thick => "The picture has wide lines or filled areas. Give its lines, so that linelab can find them.",
            Self::Smoothed => {
                "Scaling has smoothed the picture, so the program's own pixels are lost. Set the display's scale to 100% \
                 and take the screenshot again, or have the program save its picture as PNG."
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
        Self {
            grid: Grid { origin: Pixel::default(), width, height },
            runs: runs.into(),
            greys: None,
            doubt: None,
            source: None,
        }
    }

    /// `canvas` has its (0,0) at the top left.
    pub fn of_canvas(canvas: &Canvas) -> Self {
        let picture = Self::new(canvas.grid().size(), canvas.values().iter().map(|value| *value > 0));
        let greys: Arc<[u8]> = picture.lit().map(|pixel| canvas.get(pixel)).collect();
        Self { greys: greys.iter().any(|grey| *grey < Canvas::LIT).then_some(greys), ..picture }
    }

    /// Gives each lit pixel its value. It returns `None` unless there is one for each, and none is zero.
    pub fn with_greys(self, greys: Vec<u8>) -> Option<Self> {
        (greys.len() == self.lit().count() && !greys.contains(&0)).then(|| Self { greys: Some(greys.into()), ..self })
    }

    pub fn with_source(self, source: Option<Arc<Screenshot>>) -> Self {
        Self { source, ..self }
    }

    pub fn source(&self) -> Option<Arc<Screenshot>> {
        self.source.clone()
    }

    /// The file's colours or, if those were not kept, the picture as grey on black.
    pub fn screenshot(&self) -> Arc<Screenshot> {
        self.source().unwrap_or_else(|| {
            let colours =
                self.canvas().values().iter().map(|value| Colour([u16::from(*value) * Colour::STEP; 4])).collect();
            let backgrounds = vec![Colour::default()];
            Arc::new(Screenshot { grid: self.grid, colours, backgrounds, enlargement: 1, is_lossy: false })
        })
    }

    pub fn is_grey(&self) -> bool {
        self.greys.is_some()
    }

    /// Each lit pixel, and how much it is lit.
    pub fn values(&self) -> impl Iterator<Item = (Pixel, u8)> {
        let greys = self.greys.iter().flat_map(|greys| greys.iter().copied());
        self.lit().zip(greys.chain(std::iter::repeat(Canvas::LIT)))
    }

    pub fn canvas(&self) -> Canvas {
        self.placed(self.grid, YAxis::Down)
    }

    /// The picture on `grid`, the right way up and with its corner on the grid's origin.
    fn placed(&self, grid: Grid, y_axis: YAxis) -> Canvas {
        let mut canvas = Canvas::new(grid);
        for (pixel, value) in self.values() {
            let placed = self.turned(pixel, y_axis).offset(grid.origin.x, grid.origin.y);
            grid.index(placed).inspect(|index| canvas.values_mut()[*index] = value);
        }
        canvas
    }

    /// Builds a picture from the numbers of [`Self::lengths`]. Returns `None` if they do not fit the size.
    pub fn from_lengths([width, height]: [u32; 2], lengths: &[u32]) -> Option<Self> {
        let (pairs, []) = lengths.as_chunks() else { return None };
        let (grid, mut end) = (Grid { origin: Pixel::default(), width, height }, 0_u32);
        let run = |&[gap, length]: &[u32; 2]| {
            let start = end.checked_add(gap)?;
            end = start.checked_add(length).filter(|end| *end as usize <= grid.area())?;
            Some(start..end)
        };
        Some(Self { grid, runs: pairs.iter().map(run).collect::<Option<_>>()?, greys: None, doubt: None, source: None })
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

    /// Converts a pixel's row between the picture's numbering and that of `y_axis`. It works in both directions.
    pub fn turned(&self, pixel: Pixel, y_axis: YAxis) -> Pixel {
        if y_axis == YAxis::Down { pixel } else { Pixel::new(pixel.x, self.grid.last().y - pixel.y) }
    }

    /// If the picture shows roughly one thin line, returns that line, from its first pixel to its last along
    /// the longer axis.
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
    /// A scene that shows `picture`. If the picture has exactly one line, the scene has that line too.
    pub fn of_picture(picture: Picture) -> Self {
        let mut scene = Self::new(picture.grid, picture.lone_line().map(Shape::Line).into_iter().collect());
        scene.take_picture(picture);
        scene
    }

    pub fn has_only_the_pictures_line(&self) -> bool {
        self.picture.as_ref().and_then(Picture::lone_line).is_some_and(|line| *self.shapes == [Shape::Line(line)])
    }

    /// Shows `picture` instead of the algorithm, on the picture's own grid. If the scene's grid already has
    /// that size and its origin is not (0,0), the picture is assumed to show that grid.
    pub fn take_picture(&mut self, picture: Picture) {
        if (Grid { origin: Pixel::default(), ..self.grid }) != picture.grid || self.grid.origin == Pixel::default() {
            (self.grid, self.settings.y_axis) = (picture.grid, YAxis::Down);
        }
        self.set_picture(picture);
    }

    /// Replaces the picture but keeps the grid. A grey picture needs a grey algorithm, so that its values are compared.
    pub fn set_picture(&mut self, picture: Picture) {
        if picture.is_grey() && !self.settings.algorithm.is_grey() {
            self.settings.algorithm = Algorithm::Coverage;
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
        let placed = self.picture.as_ref().map(|picture| picture.placed(self.grid, self.settings.y_axis));
        placed.unwrap_or_else(|| Canvas::new(self.grid))
    }
}
