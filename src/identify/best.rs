//! Chooses the conventions that are worth trying on a picture, and finds those that fit best.

use super::convention::Convention;
use super::find::{FoundLines, Placement};
use super::grey;
use super::matches::Match;
use super::search::Search;
use crate::compare::offsets::COMMON_SIZES;
use crate::gpu::{Driver, GpuError};
use crate::progress::Progress;
use crate::raster::{Canvas, Coord, Grid, Pixel, Sink as _};
use crate::scene::{Picture, Scene};
use crate::sorting::sort_by_key;

/// The width that was given, or else the widths that the amount of ink suggests: for a stepped line, and for a rectangle.
fn widths(scene: &Scene, picture: &Picture) -> [Vec<Coord>; 2] {
    let given = scene.settings.width;
    if given != Coord::ONE {
        return [vec![Coord::whole(scene.settings.whole_width())], vec![given]];
    }
    let ink = picture.values().map(|(_, value)| f64::from(value) / 255.0).sum::<f64>();
    let lines = || scene.segments().map(|segment| segment.line);
    let steps: f64 = lines().map(|line| f64::from(line.steps()) + 1.0).sum();
    let length: f64 = lines().map(|line| line.dx().to_f64().hypot(line.dy().to_f64())).sum();
    let halves = |width: f64| Coord::saturating(((2.0 * width).round() / 2.0).clamp(1.0, 32.0));
    let (stepped, plain) = (halves((ink / steps).round()), ink / length.max(1.0));
    // Square caps add ink, and overlaps take some away.
    let capped = ink / (length + plain * lines().count() as f64).max(1.0);
    let mut rectangles = vec![halves(plain), halves(capped), halves(plain * 1.15)];
    sort_by_key(&mut rectangles, |width| (*width != halves(plain), *width));
    rectangles.dedup();
    [vec![stepped], rectangles]
}

/// The window that the picture probably shows, if its contents start at `corner`.
fn likely_window(picture: Grid, corner: Pixel) -> Option<Grid> {
    let room = [picture.width.checked_add_signed(-corner.x)?, picture.height.checked_add_signed(-corner.y)?];
    let fits = |size: &[u32; 2]| (0..2).all(|axis| (size[axis]..=size[axis] + 40).contains(&room[axis]));
    if corner == Pixel::default() { Some(picture) } else { COMMON_SIZES.into_iter().find(fits).map(Grid::from_zero) }
}

pub async fn matches(
    scene: &Scene,
    drawing: &FoundLines,
    driver: Option<&dyn Driver>,
    progress: &Progress,
) -> Result<Vec<Match>, GpuError> {
    let [stepped, rectangles] = widths(scene, &drawing.picture);
    if drawing.picture.is_grey() {
        return Ok(grey::nearest(scene, drawing, rectangles[0]));
    }
    let mut best = Vec::new();
    for &placement in &drawing.placements {
        let window = likely_window(drawing.picture.grid(), placement.corner);
        let conventions = [
            Convention::stepping(stepped[0]),
            rectangles.iter().copied().flat_map(Convention::rectangles).collect(),
            Convention::of_the_driver(stepped[0], window),
        ];
        let end_reach = 1 + rectangles[0].round() as u32 / 2;
        let mut search = Search::new(scene, &drawing.picture, &drawing.hidden, placement, end_reach);
        search.run(&conventions.concat(), driver, &mut best, progress).await?;
    }
    Ok(best)
}

/// What `found` draws, on the grid that the picture has in the scene's coordinates.
pub async fn draw(
    scene: &Scene,
    drawing: &FoundLines,
    found: &Match,
    driver: Option<&dyn Driver>,
    progress: &Progress,
) -> Result<Canvas, GpuError> {
    let mut canvas = Canvas::new(found.applied_to(scene).grid);
    if found.convention.algorithm.is_grey() {
        grey::draw(scene, found.convention, &mut canvas);
    } else {
        let placement = Placement { y_axis: found.y_axis, shift: found.shift, corner: found.shift };
        let mut search = Search::new(scene, &drawing.picture, &[], placement, 0);
        let plot = search.draw(found.convention, driver, progress).await?;
        plot.into_iter().flat_map(|plot| plot.canvas.lit()).for_each(|pixel| canvas.plot(pixel));
    }
    Ok(canvas)
}
