//! Tells what the user's window did to a pixel from what the driver does in any viewport.
//!
//! The lines near each of the driver's pixels are drawn again without the window. If that changes the
//! pixel, the window is its cause.

use super::paint::Painter;
use super::{Cause, Difference, Side, audit};
use crate::gpu::{Driver, GpuError, OutputMode, Pass};
use crate::raster::Canvas;

/// Finds the causes `clipped` and `projection`, and judges the driver on the pixels that are still its own.
pub async fn separate(
    painter: &Painter<'_>,
    gpu: &Canvas,
    differences: &mut [Difference],
    driver: &dyn Driver,
) -> Result<(), GpuError> {
    let (scene, transform) = (painter.scene, painter.scene.transform());
    let mut suspects = Vec::new();
    for difference in differences.iter_mut() {
        if !transform.framebuffer().contains(difference.pixel) {
            (difference.cause, difference.culprit) = (Cause::Clipped, Side::Right);
        } else if difference.cause == Cause::Driver {
            suspects.push(difference);
        }
    }
    if suspects.is_empty() {
        return Ok(());
    }
    painter.progress.begin("Drawing without the window");
    let plain = scene.in_window(None);
    let near = painter.near(suspects.iter().map(|suspect| suspect.pixel)).await?;
    let mut shapes: Vec<_> = near.iter().map(|near| painter.segments[near.index as usize].shape).collect();
    shapes.dedup();
    let pass = Pass::of_shapes(&plain, shapes.iter().map(|index| &scene.shapes[*index as usize]), OutputMode::Coverage);
    let exact = Canvas::from_values(scene.grid, driver.draw_later(pass, painter.progress).await?.bytes);

    let tolerance = scene.settings.tolerance_in_force();
    suspects.retain(|suspect| exact.get(suspect.pixel).abs_diff(gpu.get(suspect.pixel)) > tolerance);
    audit::name_extra_pixels(painter, near.into_iter(), &mut suspects, driver).await?;
    for suspect in suspects {
        let is_clipped = suspect.segment.is_some_and(|index| scene.is_clipped(painter.segments[index as usize].line));
        suspect.cause = if is_clipped { Cause::Clipped } else { Cause::Projection };
    }
    audit::judge_driver(&Painter { scene: &plain, ..*painter }, &exact, differences, driver).await
}
