//! Warnings about the GPU's pixels. Each is one line, and is shown only if it applies.

use super::plural;
use crate::compare::{Borderline, Cause, Comparison, GpuSide, Side};
use crate::raster::{Axis, Coord, Line, Pixel, Rule, YAxis, decimal};

/// Why a texture was used though a window was asked for.
pub fn fallback(gpu: &GpuSide) -> Option<String> {
    gpu.fallback.map(|reason| format!("This is drawn into a texture, not a window: {reason}."))
}

pub fn for_report(comparison: &Comparison) -> Vec<String> {
    let doubt = comparison.scene.picture.as_ref().and_then(|picture| Some(picture.doubt?.sentence().to_owned()));
    let Some(gpu) = &comparison.gpu else { return Vec::from_iter(doubt) };
    let other = gpu.target.other().id();
    let targets = (!gpu.target_bound.is_empty()).then(|| {
        format!(
            "When this driver draws into a {other}, {} {} different: {}. Add --target {other} to see that.",
            plural(gpu.target_bound.len(), "pixel"),
            if gpu.target_bound.len() == 1 { "is" } else { "are" },
            some_of(gpu.target_bound.iter().copied())
        )
    });
    let other_gpus = gpu.borderlines.first().map(|first| {
        format!(
            "GPUs may differ on {}. One example is {}: {}.",
            plural(gpu.borderlines.len(), "pixel"),
            first.line,
            borderline_reason(comparison, first),
        )
    });
    [doubt, fallback(gpu), targets, other_gpus].into_iter().flatten().collect()
}

/// Says whether `pixel` could be different on another GPU, or in the other target.
pub fn for_pixel(comparison: &Comparison, pixel: Pixel) -> Option<String> {
    let gpu = comparison.gpu.as_ref()?;
    let other_gpus = gpu.borderline_at(pixel).map(|borderline| {
        let is_drivers = comparison.difference_at(pixel).is_some_and(|difference| difference.cause == Cause::Driver);
        let blamed = comparison.difference_at(pixel).and_then(|difference| comparison.segment(difference));
        let whose =
            blamed.filter(|segment| segment.line != borderline.line).map(|_| format!("for {}, ", borderline.line));
        format!(
            "{}GPUs may differ here: {}.",
            if is_drivers { "It is what Direct3D's rule gives. " } else { "" },
            whose.unwrap_or_default() + &borderline_reason(comparison, borderline),
        )
    });
    let verb = match comparison.canvas(Side::Right).get(pixel) {
        _ if comparison.scene.settings.is_grey() => "gives it another grey",
        0 => "lights it",
        _ => "leaves it out",
    };
    let target = gpu.is_target_bound(pixel).then(|| format!("In a {} this driver {verb}.", gpu.target.other().noun()));
    [other_gpus, target].into_iter().flatten().reduce(|first, second| format!("{first} {second}"))
}

fn borderline_reason(comparison: &Comparison, borderline: &Borderline) -> String {
    let scene = &comparison.scene;
    two_answers(scene.transform().seen(borderline.line), borderline.pixel, scene.settings.y_axis)
}

/// Why OpenGL's rule and Direct3D's disagree about `pixel` of `line`, and what each says.
pub fn two_answers(line: Line, pixel: Pixel, y_axis: YAxis) -> String {
    let axis = line.major_axis();
    match Rule::BOTH.map(|rule| rule.pixel_in(line, pixel.along(axis).x, y_axis)) {
        [Some(opengl), Some(direct3d)] if axis == Axis::X && line.dy() == Coord::ZERO => {
            let [opengl, direct3d] = [opengl, direct3d].map(|pixel| decimal(pixel.y.into()));
            format!(
                "the line lies on a pixel edge, where OpenGL's rule lights row {opengl} and Direct3D's row {direct3d}"
            )
        }
        [Some(opengl), Some(direct3d)] => format!("at the tie OpenGL's rule lights {opengl} and Direct3D's {direct3d}"),
        [opengl, direct3d] => {
            let [yes, no] = if opengl.is_some() { ["OpenGL", "Direct3D"] } else { ["Direct3D", "OpenGL"] };
            let lit = opengl.or(direct3d).unwrap_or(pixel);
            format!("an endpoint is exactly on a diamond's border, where {yes}'s rule lights {lit} and {no}'s does not")
        }
    }
}

fn some_of(mut pixels: impl Iterator<Item = Pixel>) -> String {
    let named: Vec<_> = pixels.by_ref().take(4).map(|pixel| pixel.to_string()).collect();
    format!("{}{}", named.join(" "), if pixels.next().is_some() { " and more" } else { "" })
}
