//! A request to draw, and its result. Both are plain data, so they can be sent between threads.

use std::ops::Range;
use std::time::Duration;

use super::format::Format;
use crate::raster::rectangle::{Quad, Stroke};
use crate::raster::{Coord, Grid, Line, Point};
use crate::scene::{Antialiasing, Primitive, Scene, Settings, Shape, Target, Transform, WindowPoint};

/// The value that a line writes to its pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutputMode {
    /// One byte per pixel: how much of the pixel is covered.
    Coverage,
    /// One byte per pixel: how many times the pixel was drawn.
    Count,
    /// One byte per pixel: the largest number of times that a single strip or loop drew the pixel.
    Overdraw,
    /// Four bytes per pixel: the label of the last line that drew the pixel.
    Label,
    /// Four bytes per pixel: the sum of the labels of the lines that drew the pixel.
    LabelSum,
}

impl OutputMode {
    /// The number of bits in a label. Only red, green and blue are used, because a window may have no alpha channel.
    pub const LABEL_BITS: u32 = 24;

    pub(super) fn format(self) -> Format {
        match self {
            Self::Coverage | Self::Count | Self::Overdraw => Format::Grey,
            Self::Label | Self::LabelSum => Format::Rgba,
        }
    }
}

/// The `mode` argument of `glDrawArrays`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Lines,
    Strip,
    Loop,
    Triangles,
}

/// Lines to draw into one framebuffer.
pub struct Pass {
    pub transform: Transform,
    pub output: OutputMode,
    pub target: Target,
    pub(super) primitive: Primitive,
    pub(super) stroke: Stroke,
    pub antialiasing: Antialiasing,
    pub(super) batches: Vec<Batch>,
}

/// A group of lines that a software driver can draw in a few milliseconds. The window handles events between batches,
/// so it stays responsive.
#[derive(Default)]
pub(super) struct Batch {
    /// For each vertex, two `f32` of position and four bytes of colour.
    pub vertices: Vec<u8>,
    pub runs: Vec<DrawCall>,
    work: u32,
}

pub(super) struct DrawCall {
    pub mode: Mode,
    pub vertices: Range<i32>,
}

impl Batch {
    pub const STRIDE: i32 = 12;
    /// The amount of work in one batch, counted in pixels. Setting up a line costs about as much as drawing `LINE_WORK`
    /// pixels.
    const WORK: u32 = 1 << 19;
    const LINE_WORK: u32 = 48;
}

impl Pass {
    /// An empty pass of thin, aliased lines, whose picture has pixel (0,0) at the bottom left.
    pub fn new(size: [u32; 2], output: OutputMode, target: Target) -> Self {
        let transform = Transform { grid: Grid::from_zero(size), ..Transform::default() };
        let (primitive, stroke) = (Primitive::Lines, Stroke::default());
        Self { transform, output, target, primitive, stroke, antialiasing: Antialiasing::Off, batches: Vec::new() }
    }

    fn for_scene(scene: &Scene, output: OutputMode) -> Self {
        let (transform, primitive, stroke) = (scene.transform(), scene.settings.primitive, scene.settings.stroke());
        Self { transform, primitive, stroke, ..Self::new(scene.grid.size(), output, scene.settings.target) }
    }

    /// An empty pass for labelling the scene's lines. Labels cannot be blended, so an antialiased line is replaced by
    /// an aliased line that is wide enough to cover it.
    pub fn labels(scene: &Scene, output: OutputMode) -> Self {
        let width = match scene.settings.antialiasing {
            Antialiasing::Off => scene.settings.width,
            _ => Coord::saturating(1.5 * scene.settings.width.to_f64() + 3.0),
        };
        Self { stroke: Stroke { width, ..scene.settings.stroke() }, ..Self::for_scene(scene, output) }
    }

    /// The scene's shapes, each in the mode that a program would use for it.
    pub fn of_shapes<'a>(scene: &Scene, shapes: impl Iterator<Item = &'a Shape>, output: OutputMode) -> Self {
        let Settings { antialiasing, sides, .. } = scene.settings;
        let mut pass = Self { antialiasing, ..Self::for_scene(scene, output) };
        for shape in shapes {
            let mode = match shape {
                Shape::Line(_) => Mode::Lines,
                Shape::Strip(_) => Mode::Strip,
                Shape::Loop(_) | Shape::Circle(_) => Mode::Loop,
            };
            pass.push(mode, (0..shape.vertex_count(sides)).map(|index| shape.vertex(index, sides)));
        }
        pass
    }

    /// Adds a line, a strip or a loop, in the scene's coordinates.
    pub fn push(&mut self, mode: Mode, points: impl IntoIterator<Item = Point>) {
        self.push_labelled(
            mode,
            points,
            if matches!(self.output, OutputMode::Count | OutputMode::Overdraw) { 1 } else { u32::MAX },
        );
    }

    /// Like [`Self::push`], but with a label, for [`OutputMode::Label`] or [`OutputMode::LabelSum`].
    pub fn push_labelled(&mut self, mode: Mode, points: impl IntoIterator<Item = Point>, label: u32) {
        match self.primitive {
            Primitive::Lines => self.push_vertices(mode, points, label),
            Primitive::Triangles => {
                let mut points: Vec<_> = points.into_iter().collect();
                if mode == Mode::Loop {
                    points.extend(points.first().copied());
                }
                let stroke = self.stroke;
                let vertices = points.windows(2).flat_map(|ends| {
                    let [a, b, c, d] = Quad::corners_of(Line::new(ends[0], ends[1]), stroke);
                    [a, b, c, a, c, d]
                });
                self.push_vertices(Mode::Triangles, vertices, label);
            }
        }
    }

    /// Moves every vertex to the right, to imitate a faulty driver in a test.
    #[cfg(test)]
    pub fn move_vertices(&mut self, by: f32) {
        for vertex in self.batches.iter_mut().flat_map(|batch| batch.vertices.chunks_mut(Batch::STRIDE as usize)) {
            let x = &mut vertex.as_chunks_mut::<4>().0[0];
            *x = (f32::from_ne_bytes(*x) + by).to_ne_bytes();
        }
    }

    fn push_vertices(&mut self, mode: Mode, points: impl IntoIterator<Item = Point>, label: u32) {
        let colour = label.to_le_bytes();
        if self.batches.last().is_none_or(|batch| batch.work >= Batch::WORK) {
            self.batches.push(Batch::default());
        }
        let Some(batch) = self.batches.last_mut() else { return };
        let first = batch.vertices.len() as i32 / Batch::STRIDE;
        let ([width, height], mut previous) = (self.transform.framebuffer().size(), None);
        let thickness = self.stroke.width.round().max(1) as u32;
        for point in points {
            let WindowPoint { x, y } = self.transform.vertex(point);
            batch.vertices.extend_from_slice([x.to_ne_bytes(), y.to_ne_bytes(), colour].as_flattened());
            if let Some(previous) = previous.replace(point) {
                let pixels = Line::new(previous, point).steps().min(width.max(height));
                batch.work = batch.work.saturating_add(Batch::LINE_WORK + pixels * thickness);
            }
        }
        let end = batch.vertices.len() as i32 / Batch::STRIDE;
        // Overdraw is counted per draw call, so in that mode each shape needs its own call.
        let can_merge = matches!(mode, Mode::Lines | Mode::Triangles) && self.output != OutputMode::Overdraw;
        match batch.runs.last_mut() {
            Some(run) if can_merge && run.mode == mode => run.vertices.end = end,
            _ => batch.runs.push(DrawCall { mode, vertices: first..end }),
        }
    }
}

/// The time that each stage of a pass took. Each stage ends with `glFinish`, so the time includes the driver's work.
#[derive(Clone, Copy, Debug, Default)]
pub struct Timings {
    pub upload: Duration,
    pub draw: Duration,
    pub read_back: Duration,
}

/// What the driver drew.
#[derive(Default)]
pub struct Frame {
    /// The pixels, row by row, in order of increasing y in the pass's coordinates.
    pub bytes: Vec<u8>,

    pub timings: Timings,
}

impl Frame {
    /// The label of the pixel at `index`, for a pass that draws labels.
    pub fn label(&self, index: usize) -> u32 {
        u32::from_le_bytes(self.bytes.as_chunks().0[index]) % (1 << OutputMode::LABEL_BITS)
    }
}
