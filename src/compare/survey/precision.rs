//! How finely a rasterizer really places endpoints.
//!
//! A rasterizer that snaps its endpoints to a lattice draws a line just as it draws the snapped
//! line. So each lattice is tried, coarsest first, until snapping makes no difference.

use fastrand::Rng;

use super::findings::{Finding, Topic};
use super::suites::random_line;
use super::{Figure, Rasterizer, Shortest};
use crate::gpu::GpuError;
use crate::progress::Progress;
use crate::raster::{Algorithm, Coord, LastPixel, Line, Point};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Snap {
    Truncate,
    Round,
}

/// Snaps in window coordinates, where pixel corners are the integers, to `bits` of fraction.
fn snapped(line: Line, bits: u32, snap: Snap) -> Line {
    let step = Coord::UNITS >> bits;
    let bias = if snap == Snap::Round { step / 2 } else { 0 };
    let coord = |value: Coord| {
        Coord::from_units(((value + Coord::HALF).units() as i32 + bias).div_euclid(step) * step) - Coord::HALF
    };
    line.map(|point| Point { x: coord(point.x), y: coord(point.y) })
}

pub fn infer(rasterizer: &dyn Rasterizer, progress: &Progress) -> Result<Finding, GpuError> {
    const FINEST: u32 = Coord::UNITS.ilog2();
    let mut rng = Rng::with_seed(0);
    let lines: Vec<Line> = std::iter::repeat_with(|| random_line(&mut rng, 4)).take(3000).collect();
    let draw = |lines: &[Line]| rasterizer.pixels(&lines.iter().copied().map(Figure::from).collect::<Vec<_>>());
    let rule = |line| {
        let mut pixels = Algorithm::DiamondExit.pixels(line, None, LastPixel::Omit);
        pixels.sort_unstable();
        pixels
    };
    let drawn = draw(&lines)?;
    let ideal: Vec<_> = lines.iter().copied().map(rule).collect();
    let mut noticed = Shortest::default();
    for bits in 0..FINEST {
        progress.advance(bits as usize, FINEST as usize)?;
        for snap in [Snap::Truncate, Snap::Round] {
            let moved: Vec<Line> = lines.iter().map(|line| snapped(*line, bits, snap)).collect();
            let redrawn = draw(&moved)?;
            // The lines where the move changes the rasterizer's pixels, and where it should.
            let mut should_notice = 0;
            let mut missed = Shortest::default();
            noticed = Shortest::default();
            for index in 0..lines.len() {
                let is_noticed = drawn[index] != redrawn[index];
                if is_noticed {
                    noticed.offer(lines[index]);
                }
                if ideal[index] != rule(moved[index]) {
                    should_notice += 1;
                    let mut pixels = drawn[index].clone();
                    pixels.sort_unstable();
                    if !is_noticed && pixels != ideal[index] {
                        missed.offer(lines[index]);
                    }
                }
            }
            // A few may still change: some drivers decide the end pixels before they snap.
            if 10 * noticed.count < should_notice {
                let example = missed.figure.unwrap_or(lines[0].into());
                return Ok(Finding { topic: Topic::Precision, summary: describe(bits, snap), example });
            }
        }
    }
    let summary =
        "Sub-pixel precision is 8 bits or more: moving endpoints by 1/256 of a pixel can change a line.".to_owned();
    Ok(Finding { topic: Topic::Precision, summary, example: noticed.figure.unwrap_or(lines[0].into()) })
}

fn describe(bits: u32, snap: Snap) -> String {
    let verb = if snap == Snap::Truncate { "truncated" } else { "rounded" };
    match bits {
        0 => format!("Fractional endpoints are {verb} to whole pixels: there is no sub-pixel precision."),
        _ => format!("Sub-pixel precision is {bits} bits: endpoints are {verb} to 1/{} of a pixel.", 1 << bits),
    }
}
