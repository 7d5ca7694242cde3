//! Which offsets keep a rectangle's corners at ordinary window sizes. Only drawing can tell: drivers differ,
//! and the rule does not predict a vertex that is a rounding error away from a pixel centre.

use fastrand::Rng;

use super::joints;
use crate::gpu::{Driver, GpuError, OutputMode, Pass};
use crate::progress::Progress;
use crate::raster::{Canvas, Coord, Grid, Pixel};
use crate::scene::{Scene, Settings, Shape};

pub const COMMON_SIZES: [[u32; 2]; 6] = [[640, 480], [800, 600], [1024, 768], [1280, 720], [1366, 768], [1920, 1080]];

/// The offsets that are worth trying, the best known first.
pub const OFFSETS: [Coord; 5] =
    [Coord::HALF, Settings::THREE_EIGHTHS, Coord::from_units(64), Coord::from_units(160), Coord::ZERO];

const COLUMNS: u32 = 20;
const ROWS: u32 = 10;
pub const RECTANGLES: usize = (COLUMNS * ROWS) as usize;

/// Seeded rectangles with integer corners, one in each cell of `window`, so that none touches another.
fn rectangles(window: Grid) -> Vec<Shape> {
    let mut rng = Rng::with_seed(1);
    let mut sides = |index: u32, cell: u32| {
        let (low, middle, high) = (index * cell + 2, index * cell + cell / 2, (index + 1) * cell - 2);
        [rng.u32(low..middle - 1), rng.u32(middle + 2..high)].map(|at| at as i32)
    };
    let mut shapes = Vec::new();
    for cell in 0..COLUMNS * ROWS {
        let [left, right] = sides(cell % COLUMNS, window.width / COLUMNS);
        let [low, high] = sides(cell / COLUMNS, window.height / ROWS);
        let corners = [(left, low), (right, low), (right, high), (left, high)];
        shapes.push(Shape::Loop(corners.map(|(x, y)| Pixel::new(x, y).centre()).into()));
    }
    shapes
}

/// Draws [`RECTANGLES`] rectangles in a window of `size`, and returns those that lose a corner.
/// It returns `None` if the system has no window of that size.
pub async fn broken_rectangles(
    settings: Settings,
    size: [u32; 2],
    driver: &dyn Driver,
    progress: &Progress,
) -> Result<Option<Vec<Shape>>, GpuError> {
    let window = Grid::from_zero(size);
    let scene = Scene { settings, ..Scene::new(window, rectangles(window)) }.in_window(Some(window));
    let Some(canvas) = draw_if_possible(&scene, OutputMode::Coverage, driver, progress).await? else { return Ok(None) };
    let is_broken = |shape: &&Shape| {
        let alone = Scene { shapes: vec![(*shape).clone()].into(), ..scene.clone() };
        let segments: Vec<_> = alone.segments().collect();
        !joints::missing_corners(&alone, settings.primitive, &segments, &canvas, scene.transform()).is_empty()
    };
    Ok(Some(scene.shapes.iter().filter(is_broken).cloned().collect()))
}

/// The driver's pixels for `scene`, or `None` if its window is too large for this system.
pub async fn draw_if_possible(
    scene: &Scene,
    output: OutputMode,
    driver: &dyn Driver,
    progress: &Progress,
) -> Result<Option<Canvas>, GpuError> {
    progress.step(0, 1).await?;
    if driver.info().check(scene).is_err() {
        return Ok(None);
    }
    match driver.draw_later(Pass::of_shapes(scene, scene.shapes.iter(), output), progress).await {
        Ok(frame) => Ok(Some(Canvas::from_values(scene.grid, frame.bytes))),
        Err(GpuError::Unsupported(_)) => Ok(None),
        Err(error) => Err(error),
    }
}
