//! Finds the cause of each disagreeing pixel.
//!
//! Where the driver departs from OpenGL's rule, the cause is the driver. Otherwise the scene is
//! drawn again with one more of the algorithm's differences from the rule removed each time, and
//! the cause is the removal that settles the pixel. Every line that comes near the pixel is drawn, so
//! those that cross or overlap are accounted for.

use std::collections::HashMap;

use super::paint::Near;
use super::paint::{Painter, Stage};
use super::{Cause, Difference, Side, triangles};
use crate::progress::Cancelled;
use crate::raster::{Canvas, Pixel};
use crate::scene::{Scene, Segment};

/// A disagreeing pixel whose cause is still being looked for.
struct Open {
    /// These are the pixel's index among the differences, and its index in a canvas.
    difference: usize,
    index: usize,
    /// Each side's value and owner at the latest stage.
    values: [u8; 2],
    owners: [Option<u32>; 2],
    /// The pixel is explained when the two sides are this close. For a grey pixel, it is half the first difference.
    close_enough: u8,
}

pub async fn against_driver(cpu: &Painter<'_>, canvases: [&Canvas; 2]) -> Result<Vec<Difference>, Cancelled> {
    cpu.progress.begin("Finding causes");
    let (mut differences, mut open) = disagreements(cpu, canvases);
    let near = cpu.near(differences.iter().map(|difference| difference.pixel)).await?;
    let rule = cpu.paint(Stage::Offset, &near).await?;
    open.retain_mut(|open| {
        let ideal = rule.canvas.values()[open.index];
        let [cpu_error, gpu_error] = open.values.map(|value| value.abs_diff(ideal));
        differences[open.difference].segment = rule.owner(open.index);
        open.values[1] = ideal;
        open.close_enough = cpu_error / 2;
        cpu_error > gpu_error
    });
    drop(rule);
    settle(&[cpu], &near, open, &mut differences).await?;
    Ok(differences)
}

pub async fn between_algorithms(
    painters: [&Painter<'_>; 2],
    canvases: [&Canvas; 2],
) -> Result<Vec<Difference>, Cancelled> {
    let (mut differences, open) = disagreements(painters[0], canvases);
    painters[0].progress.begin("Finding causes");
    let near = painters[0].near(differences.iter().map(|difference| difference.pixel)).await?;
    settle(&painters, &near, open, &mut differences).await?;
    Ok(differences)
}

/// Lists every pixel that differs. Its cause is the driver until a stage explains it.
fn disagreements(painter: &Painter, [left, right]: [&Canvas; 2]) -> (Vec<Difference>, Vec<Open>) {
    let tolerance = painter.scene.settings.tolerance_in_force();
    let pairs = left.values().iter().zip(right.values()).map(|(left, right)| [*left, *right]).enumerate();
    let differing = pairs.filter(|(_, [left, right])| left.abs_diff(*right) > tolerance).enumerate();
    differing
        .map(|(difference, (index, values))| {
            let only = if values[0] > values[1] { Side::Left } else { Side::Right };
            let pixel = left.grid().pixel(index);
            (
                Difference { pixel, only, cause: Cause::Driver, culprit: Side::Right, segment: None, outcome: None },
                Open { difference, index, values, owners: [None; 2], close_enough: values[0].abs_diff(values[1]) / 2 },
            )
        })
        .unzip()
}

/// Draws each stage for all the painters together. The last stage is the rule itself, so it explains every pixel.
async fn settle(
    painters: &[&Painter<'_>],
    near: &[Near],
    mut open: Vec<Open>,
    differences: &mut [Difference],
) -> Result<(), Cancelled> {
    if open.is_empty() {
        return Ok(());
    }
    for (painter, side) in painters.iter().zip(Side::BOTH) {
        let painting = painter.paint(Stage::Actual, near).await?;
        for open in &mut open {
            open.owners[side as usize] = painting.owner(open.index);
        }
    }
    let mut earlier = Stage::Actual;
    for (stage, cause) in Stage::REMOVALS {
        let cause = if cause == Cause::Mistake && painters[0].scene.picture.is_some() { Cause::Picture } else { cause };
        if open.is_empty() {
            break;
        }
        for (painter, side) in painters.iter().zip(Side::BOTH) {
            if !painter.changes_between(earlier, stage) {
                continue;
            }
            let painting = painter.paint(stage, near).await?;
            for open in &mut open {
                let (value, owner) = (painting.canvas.values()[open.index], painting.owner(open.index));
                let earlier_owner = std::mem::replace(&mut open.owners[side as usize], owner);
                if std::mem::replace(&mut open.values[side as usize], value) != value {
                    let difference = &mut differences[open.difference];
                    let segment = owner.or(earlier_owner);
                    let cause = match segment {
                        Some(index) if stage == Stage::Outline => outline_cause(painter, index, difference.pixel),
                        _ => cause,
                    };
                    *difference = Difference { cause, culprit: side, segment, ..*difference };
                }
            }
        }
        open.retain(|open| open.values[0].abs_diff(open.values[1]) > open.close_enough);
        earlier = stage;
    }
    debug_assert!(open.is_empty(), "the last stage is the rule itself");
    Ok(())
}

fn outline_cause(painter: &Painter, segment: u32, pixel: Pixel) -> Cause {
    let (scene, line) = (painter.scene, painter.segments[segment as usize].line);
    triangles::cause(&scene.settings, if painter.has_offset() { scene.transform().seen(line) } else { line }, pixel)
}

/// If a line in a picture is thicker or thinner than its given width, that is the cause of all its differences.
pub fn find_wrong_widths(scene: &Scene, segments: &[Segment], picture: &Canvas, differences: &mut [Difference]) {
    let (settings, mut is_wrong) = (&scene.settings, HashMap::new());
    if settings.is_grey() || settings.has_rectangles() || settings.whole_width() == 1 {
        return;
    }
    for difference in differences.iter_mut().filter(|it| it.culprit == Side::Left) {
        let Some(index) = difference.segment else { continue };
        let is_expected = |thickness| [0, settings.whole_width() as u32].contains(&thickness);
        if *is_wrong.entry(index).or_insert_with(|| !is_expected(picture.thickness(segments[index as usize].line))) {
            difference.cause = Cause::Width;
        }
    }
}
