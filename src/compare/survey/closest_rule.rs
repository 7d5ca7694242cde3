//! Finds the published rule that is closest to a rasterizer, and whether its two targets differ.

use super::finding::{Finding, Shortest, Topic, percent};
use super::{Figure, Rasterizer, Suite};
use crate::gpu::GpuError;
use crate::raster::{Algorithm, LastPixel, Line, Pixel, Ties};
use crate::sorting::sort_by_key;

/// The published rule that most lines between pixel centres follow.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ClosestRule {
    pub algorithm: Algorithm,
    /// The share of lines that follow it, from 0 to 1.
    pub share: f64,
}

/// If several rules fit equally, the first of these is chosen.
const RULES: [(Algorithm, &str); 3] = [
    (Algorithm::DiamondExit, "OpenGL's diamond-exit rule"),
    (Algorithm::Direct3d, "Direct3D's rule"),
    (Algorithm::Bresenham, "Bresenham's algorithm, with ties towards the end and no last pixel"),
];

/// One of a suite's distinct lines, how many of the suite's lines it stands for, and its pixels in order.
struct Drawn {
    line: Line,
    weight: usize,
    pixels: Vec<Pixel>,
}

fn draw(rasterizer: &dyn Rasterizer, suite: Suite) -> Result<Vec<Drawn>, GpuError> {
    let distinct = suite.distinct_pairs();
    let figures: Vec<Figure> = distinct.iter().map(|(line, _)| (*line).into()).collect();
    let drawn = distinct.into_iter().zip(rasterizer.pixels(&figures)?);
    Ok(drawn.map(|((line, weight), pixels)| Drawn { line, weight, pixels: sorted(pixels) }).collect())
}

fn sorted(mut pixels: Vec<Pixel>) -> Vec<Pixel> {
    pixels.sort_unstable();
    pixels
}

fn weight<'a>(lines: impl IntoIterator<Item = &'a Drawn>) -> usize {
    lines.into_iter().map(|drawn| drawn.weight).sum()
}

pub fn closest_rule(rasterizer: &dyn Rasterizer) -> Result<(ClosestRule, Finding), GpuError> {
    let lines = draw(rasterizer, Suite::Centres)?;
    let follows = |drawn: &Drawn, algorithm: Algorithm| {
        drawn.pixels == sorted(algorithm.pixels(drawn.line, Some(Ties::End), LastPixel::Omit))
    };
    let mut fits = RULES
        .map(|(algorithm, name)| (weight(lines.iter().filter(|drawn| follows(drawn, algorithm))), algorithm, name));
    sort_by_key(&mut fits, |(count, ..)| std::cmp::Reverse(*count));
    let ((count, algorithm, name), total) = (fits[0], weight(&lines));
    let mut misfits = Shortest::default();
    lines.iter().filter(|drawn| !follows(drawn, algorithm)).for_each(|drawn| misfits.offer(drawn.line));
    let summary = format!(
        "The closest published rule is {name}. It fits {}% of the lines between pixel centres.",
        percent(count, total)
    );
    let closest = ClosestRule { algorithm, share: count as f64 / total as f64 };
    Ok((closest, misfits.finding(Topic::Rule, summary, Line::whole(0, 2, 4, 0))))
}

/// Whether one driver's two targets differ.
pub fn targets(rasterizers: [&dyn Rasterizer; 2]) -> Result<(bool, Finding), GpuError> {
    let mut differing = Shortest::default();
    let mut share = |suite| {
        let (first, second) = (draw(rasterizers[0], suite)?, draw(rasterizers[1], suite)?);
        let unlike = first.iter().zip(&second).filter(|(a, b)| a.pixels != b.pixels).map(|(drawn, _)| drawn);
        let count = weight(unlike.inspect(|drawn| differing.offer(drawn.line)));
        Ok::<_, GpuError>(percent(count, weight(&first)))
    };
    let window = crate::scene::Target::Window.noun();
    let summary = match [share(Suite::Centres)?, share(Suite::Corners)?] {
        [0, 0] => format!("A {window} and a texture get the same pixels, between pixel centres and between corners."),
        [centres, 0] => format!("A {window} and a texture differ on {centres}% of the lines between pixel centres."),
        [0, corners] => format!("A {window} and a texture differ on {corners}% of the lines between pixel corners."),
        [centres, corners] => format!(
            "A {window} and a texture differ on {centres}% of the lines between pixel centres, and {corners}% between corners."
        ),
    };
    Ok((differing.count > 0, differing.finding(Topic::Target, summary, Line::whole(0, 0, 0, -2))))
}
