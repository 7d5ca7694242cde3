//! The limits of a scene. The rest of the program relies on them.

use std::ops::RangeInclusive;

use super::{Antialiasing, Primitive, Scene, Settings};
use crate::raster::{Coord, Grid, Pixel};

pub const GRID_SIDE: u32 = 4096;
/// The largest window side. A driver has its own limit, which is lower.
pub const WINDOW_SIDE: u32 = 65_536;
pub const SEGMENTS: usize = 4_000_000;
pub const STEPS: u64 = 4_000_000_000;
pub const FILE_BYTES: u64 = 512 << 20;
/// The largest side of a picture file. After any enlargement is undone, the picture must also fit a grid.
pub const PICTURE_SIDE: u32 = 8192;
pub const PICTURE_PIXELS: u64 = 4096 * 4096;
/// Code of this size always fits in a link.
pub const CODE_BYTES: usize = 20_000;
pub const SLIDES: usize = 500;
/// The longest caption, in characters. A title and a line of working have the same limit.
pub const CAPTION: usize = 400;
pub const WORKING_LINES: usize = 20;
pub const SIDES: RangeInclusive<u32> = 3..=4096;
pub const SAMPLES: RangeInclusive<u8> = 2..=32;
pub const WIDTH: RangeInclusive<f64> = 0.0625..=255.0;
pub const GL_OFFSET: RangeInclusive<f64> = 0.0..=1.0;

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum LimitError {
    #[error("the grid {0}×{1} is outside the limits: from 1×1 to {GRID_SIDE}×{GRID_SIDE}")]
    Grid(u64, u64),
    #[error(
        "the scene needs a {0}×{1} grid, beyond the limit of {GRID_SIDE}×{GRID_SIDE}; choose a part of it with --grid and --origin"
    )]
    Extent(u32, u32),
    #[error(
        "the picture is {0}×{1}, beyond the limit of {PICTURE_SIDE} pixels per side and 16,777,216 pixels in total; crop it"
    )]
    Picture(u32, u32),
    #[error("the grid's origin is beyond the coordinate limit of ±1,048,576")]
    Origin,
    #[error("the window {0}×{1} is outside the limits: each side must be between 1 and the driver's limit")]
    Window(u64, u64),
    #[error("the window's origin is beyond the coordinate limit of ±1,048,576")]
    WindowOrigin,
    #[error("the scene has more than the limit of 4,000,000 lines")]
    Segments,
    #[error("drawing the scene takes {0} steps, beyond the limit of 4,000,000,000")]
    Steps(u64),
    #[error("the code is longer than the limit of 20,000 bytes; use `linelab lab check` for larger programs")]
    Code,
    #[error("triangles are drawn without antialiasing; --smooth and --msaa need --primitive lines")]
    SmoothTriangles,
    #[error("{name} {value} is outside the limits: from {low} to {high}")]
    Setting { name: &'static str, value: f64, low: f64, high: f64 },
}

pub fn check_size(width: u64, height: u64) -> Result<(), LimitError> {
    let sides = 1..=u64::from(GRID_SIDE);
    if sides.contains(&width) && sides.contains(&height) { Ok(()) } else { Err(LimitError::Grid(width, height)) }
}

pub fn check_window(width: u64, height: u64) -> Result<(), LimitError> {
    let sides = 1..=u64::from(WINDOW_SIDE);
    if sides.contains(&width) && sides.contains(&height) { Ok(()) } else { Err(LimitError::Window(width, height)) }
}

pub fn check_picture(width: u32, height: u32) -> Result<(), LimitError> {
    let fits =
        width.max(height) <= PICTURE_SIDE && (1..=PICTURE_PIXELS).contains(&(u64::from(width) * u64::from(height)));
    if fits { Ok(()) } else { Err(LimitError::Picture(width, height)) }
}

/// Checks a grid that was computed from the shapes, not chosen by the user.
pub fn check_extent(grid: Grid) -> Result<(), LimitError> {
    check_size(grid.width.into(), grid.height.into()).map_err(|_| LimitError::Extent(grid.width, grid.height))
}

pub fn check_range<T: Copy + Into<f64>>(
    name: &'static str,
    value: f64,
    range: &RangeInclusive<T>,
) -> Result<(), LimitError> {
    let (low, high) = ((*range.start()).into(), (*range.end()).into());
    if (low..=high).contains(&value) { Ok(()) } else { Err(LimitError::Setting { name, value, low, high }) }
}

pub fn check_settings(settings: &Settings) -> Result<(), LimitError> {
    check_range("the width", settings.width.to_f64(), &WIDTH)?;
    check_range("the GL offset", settings.gl_offset.to_f64(), &GL_OFFSET)?;
    check_range("the number of sides", settings.sides.into(), &SIDES)?;
    if let Some(Grid { origin, width, height }) = settings.window {
        check_window(width.into(), height.into())?;
        if origin.distance(Pixel::default()) > Coord::LIMIT as u32 {
            return Err(LimitError::WindowOrigin);
        }
    }
    match settings.antialiasing {
        Antialiasing::Smooth | Antialiasing::Msaa(_) if settings.primitive == Primitive::Triangles => {
            Err(LimitError::SmoothTriangles)
        }
        Antialiasing::Msaa(samples) => check_range("msaa", samples.into(), &SAMPLES),
        Antialiasing::Off | Antialiasing::Smooth => Ok(()),
    }
}

/// Checks everything except the grid, which some commands do not use.
pub fn check_shapes(scene: &Scene) -> Result<(), LimitError> {
    check_settings(&scene.settings)?;
    let segments: usize = scene.shapes.iter().map(|shape| shape.segment_count(scene.settings.sides) as usize).sum();
    if segments > SEGMENTS {
        return Err(LimitError::Segments);
    }
    match scene.steps() {
        steps if steps > STEPS => Err(LimitError::Steps(steps)),
        _ => Ok(()),
    }
}

pub fn check(scene: &Scene) -> Result<(), LimitError> {
    let Grid { origin, width, height } = scene.grid;
    check_size(width.into(), height.into())?;
    // A fitted grid's margin may reach a little past a shape that is at the limit.
    if origin.x.unsigned_abs().max(origin.y.unsigned_abs()) > Coord::LIMIT as u32 + GRID_SIDE {
        return Err(LimitError::Origin);
    }
    check_shapes(scene)
}
