//! The [`Scene`] holds everything that affects the picture. This module also has its limits, lessons and file formats.

mod code;
mod command;
pub mod files;
mod handle;
pub mod lesson;
pub mod lessons;
mod library;
pub mod limits;
pub mod link;
pub mod look;
pub mod parse;
mod picture;
mod primitive;
mod screenshot;
mod settings;
mod shape;
mod transform;

use std::sync::Arc;

pub use code::Code;
pub use command::grid_argument;
pub use handle::Handle;
pub use library::Library;
pub use picture::{Distortion, Picture};
pub use primitive::Primitive;
pub use screenshot::{Colour, Screenshot};
pub use settings::{Against, Antialiasing, CircleMethod, Settings, Target};
pub use shape::{Segment, Shape};
pub use transform::{Transform, WindowPoint};

use crate::raster::{Coord, Grid, Line, Point, Subject};

/// A grid, the shapes on it, and how to draw them. Cloning is cheap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scene {
    pub grid: Grid,
    pub shapes: Arc<Vec<Shape>>,
    pub settings: Settings,
    /// A picture that is shown instead of the algorithm's pixels. The algorithm is then only assumed to have drawn it.
    pub picture: Option<Picture>,
    /// Code that replaces the algorithm, once the user has chosen to run it.
    pub code: Option<Code>,
}

impl Default for Scene {
    /// A line on which Bresenham and OpenGL differ in two ways: at the last pixel, and at one tie.
    fn default() -> Self {
        Self::new(Grid::CLASSROOM, vec![Shape::Line(Line::whole(-2, -3, 3, 3))])
    }
}

impl Scene {
    pub fn new(grid: Grid, shapes: Vec<Shape>) -> Self {
        Self { grid, shapes: Arc::new(shapes), settings: Settings::default(), picture: None, code: None }
    }

    /// A scene of `shapes`, on the grid that [`Self::fit_grid`] chooses.
    pub fn fitted(shapes: Vec<Shape>) -> Self {
        let mut scene = Self::new(Grid::CLASSROOM, shapes);
        scene.fit_grid();
        scene
    }

    /// Chooses the 17×9 grid or, if that is too small, the smallest grid that holds the shapes with a margin.
    /// A grid beyond the limits is reduced to the window. If there is no window, it stays beyond the limits.
    /// A picture keeps its own size and position.
    pub fn fit_grid(&mut self) {
        if let Some(picture) = &self.picture {
            self.grid = Grid { origin: self.grid.origin, ..picture.grid() };
            return;
        }
        let half_width = self.settings.overhang();
        self.grid = match self.bounds().map(|bounds| bounds.grown(half_width)) {
            Some(bounds) if !Grid::CLASSROOM.holds(bounds) => bounds.grown(2),
            _ => Grid::CLASSROOM,
        };
        if let Some(window) = self.settings.window
            && limits::check_extent(self.grid).is_err()
        {
            self.grid = self.grid.within(window.grown(2)).unwrap_or(window);
        }
    }

    /// The smallest grid that holds every endpoint and circle.
    pub fn bounds(&self) -> Option<Grid> {
        Grid::around(self.shapes.iter().flat_map(|shape| {
            let bounds = shape.bounds();
            [bounds.origin, bounds.last()]
        }))
    }

    pub fn has_circles(&self) -> bool {
        self.shapes.iter().any(|shape| matches!(shape, Shape::Circle(_)))
    }

    pub fn shapes_mut(&mut self) -> &mut Vec<Shape> {
        Arc::make_mut(&mut self.shapes)
    }

    /// Every straight piece, in drawing order. A circle gives the sides of its polygon.
    pub fn segments(&self) -> impl Iterator<Item = Segment> {
        let sides = self.settings.sides;
        self.shapes.iter().zip(0..).flat_map(move |(shape, shape_index)| {
            (0..shape.segment_count(sides)).map(move |index| Segment {
                line: shape.segment(index, sides),
                shape: shape_index,
                index,
            })
        })
    }

    /// What stepping through piece `index` of a shape shows: a circle, or one segment.
    pub fn subject(&self, shape: &Shape, index: u32) -> Subject {
        let Settings { algorithm, sides, circles, .. } = self.settings;
        match shape {
            Shape::Circle(circle) if circles == CircleMethod::Round => Subject::Circle {
                circle: *circle,
                algorithm: self.settings.circle_algorithm,
                y_axis: self.settings.y_axis,
            },
            _ => {
                Subject::Line { line: shape.segment(index, sides), algorithm, conventions: self.settings.conventions() }
            }
        }
    }

    /// Everything that can be stepped through, in drawing order, with the handle that selects it.
    pub fn subjects(&self) -> impl Iterator<Item = (Handle, Subject)> {
        self.segments().filter_map(|segment| {
            let handle = Handle { shape: segment.shape as usize, point: segment.index as usize };
            let subject = self.subject(&self.shapes[handle.shape], segment.index);
            (segment.index == 0 || matches!(subject, Subject::Line { .. })).then_some((handle, subject))
        })
    }

    /// The number of pixels needed to draw the shapes, including pixels outside the grid.
    pub fn steps(&self) -> u64 {
        let ends = 1 + if self.settings.has_rectangles() { 2 * u64::from(self.settings.overhang()) } else { 0 };
        let thin: u64 = self.segments().map(|segment| u64::from(segment.line.steps()) + ends).sum();
        thin * self.settings.whole_width() as u64
    }

    /// How this scene's points become the driver's vertices.
    #[inline]
    pub fn transform(&self) -> Transform {
        let Settings { gl_offset, y_axis, window, .. } = self.settings;
        Transform { grid: self.grid, offset: gl_offset, y_axis, window }
    }

    /// Does the driver clip `line`? It does so if one of the vertices is outside the window.
    pub fn is_clipped(&self, line: Line) -> bool {
        match self.settings.primitive {
            Primitive::Lines => self.transform().clips(line),
            Primitive::Triangles => self.settings.quad(line).edges.iter().any(|edge| self.transform().clips(edge.line)),
        }
    }

    /// The same scene, drawn in `window`.
    pub fn in_window(&self, window: Option<Grid>) -> Self {
        Self { settings: Settings { window, ..self.settings }, ..self.clone() }
    }

    /// Renumbers the rows of a drawing so that it looks the same with y pointing the other way.
    pub fn turn_y_axis(&mut self) {
        let sum = Coord::whole(self.grid.origin.y + self.grid.last().y);
        let turned = |point: Point| Point::saturating(point.x.to_f64(), (sum - point.y).to_f64());
        for shape in self.shapes_mut() {
            match shape {
                Shape::Line(line) => *line = line.map(turned),
                Shape::Strip(points) | Shape::Loop(points) => {
                    points.iter_mut().for_each(|point| *point = turned(*point));
                }
                Shape::Circle(circle) => circle.centre = turned(circle.centre.centre()).round(),
            }
        }
    }
}
