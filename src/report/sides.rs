//! What the two sides of a comparison are called.

use super::{capitalized, size};
use crate::compare::{Comparison, Side, Sides, SourceKind};
use crate::raster::rectangle::Caps;
use crate::raster::{Algorithm, Coord, LastPixel, Line, Method, Pixel, Rounding};
use crate::scene::{Antialiasing, CircleMethod, Primitive, Scene, Settings, Shape};
use crate::sorting::distinct;

/// A word or two for a side: "CPU", "GPU", or an algorithm's id when both sides are algorithms.
pub fn label(comparison: &Comparison, side: Side) -> &'static str {
    match comparison.source(side) {
        SourceKind::Student => "yours",
        SourceKind::Picture(_) => "picture",
        SourceKind::Driver => "GPU",
        SourceKind::Algorithm(_) if comparison.source(side.other()) == SourceKind::Driver => "CPU",
        SourceKind::Algorithm(algorithm) => algorithm.method().id,
    }
}

pub fn labels(comparison: &Comparison, sides: Sides) -> &'static str {
    match sides {
        Sides::Only(side) => label(comparison, side),
        Sides::Both => "in both panes",
    }
}

/// A pane's heading: what drew it, and how.
pub fn title(comparison: &Comparison, side: Side) -> String {
    let scene = &comparison.scene;
    let settings = &scene.settings;
    let is_circle = |shape: &Shape| matches!(shape, Shape::Circle(_));
    let (has_circles, only_circles) =
        (scene.shapes.first().is_some_and(is_circle), scene.shapes.iter().take(64).all(is_circle));
    let mut parts = Vec::new();
    match comparison.source(side) {
        SourceKind::Student => return "CPU: your code".to_owned(),
        SourceKind::Picture(_) => return "Your picture".to_owned(),
        SourceKind::Algorithm(_) if has_circles && only_circles && settings.circles == CircleMethod::Round => {
            let width = if settings.width == Coord::ONE { "" } else { ", width 1" };
            return format!("CPU: {} circle{width}", settings.circle_algorithm.id());
        }
        SourceKind::Algorithm(algorithm) => {
            parts.push(format!(
                "{}: {}",
                if comparison.source(side.other()) == SourceKind::Student { "Reference" } else { "CPU" },
                algorithm.method().id
            ));
            parts.extend(algorithm.ties(settings.ties).map(|ties| format!("ties {}", ties.id())));
            parts.extend((algorithm == Algorithm::Rectangle).then(|| settings.fill.id().to_owned()));
            let is_unusual = algorithm.rounds() && settings.rounding != Rounding::Nearest;
            parts.extend(is_unusual.then(|| settings.rounding.id().to_owned()));
            parts.extend(
                (settings.last == LastPixel::Omit && algorithm.draws_both_endpoints())
                    .then(|| "no last pixel".to_owned()),
            );
        }
        SourceKind::Driver => {
            let primitives = distinct(scene.shapes.iter().take(64).map(|shape| mode(shape, settings)));
            parts.push(format!(
                "GPU: {} in a {}{}",
                if primitives.is_empty() {
                    mode(&Shape::Line(Line::default()), settings)
                } else {
                    primitives.join(" + ")
                },
                comparison.gpu.as_ref().map_or(settings.target, |gpu| gpu.target).noun(),
                settings.window.map_or_else(String::new, |window| format!(" of {}", size(window))),
            ));
            parts.extend((settings.gl_offset != Coord::HALF).then(|| format!("offset {}", settings.gl_offset)));
            parts.extend(match settings.antialiasing {
                Antialiasing::Off => None,
                Antialiasing::Smooth => Some("smooth".to_owned()),
                Antialiasing::Msaa(samples) => Some(format!("{samples}× MSAA")),
            });
        }
    }
    let has_width = settings.width != Coord::ONE && comparison.source(side) != SourceKind::Algorithm(Algorithm::Wu);
    parts.extend(has_width.then(|| format!("width {}", settings.width)));
    let has_caps = comparison.primitive(side) == Primitive::Triangles && settings.caps == Caps::Square;
    parts.extend(has_caps.then(|| "square caps".to_owned()));
    let has_thin_circles =
        has_width && settings.circles == CircleMethod::Round && comparison.source(side) != SourceKind::Driver;
    if has_thin_circles && scene.shapes.iter().take(64).any(is_circle) {
        parts.push("circles 1".to_owned());
    }
    parts.join(", ")
}

/// An algorithm's name as a title for a class.
pub fn method_in_words(method: &Method) -> String {
    capitalized(method.name.strip_prefix("the ").unwrap_or(method.name))
}

/// A pane's heading for a class: no ids, and only the settings that are unusual.
pub fn title_in_words(comparison: &Comparison, side: Side) -> String {
    let Scene { settings, shapes, .. } = &comparison.scene;
    let is_round = |shape: &Shape| matches!(shape, Shape::Circle(_)) && settings.circles == CircleMethod::Round;
    let parts = match comparison.source(side) {
        SourceKind::Student => return "Your code".to_owned(),
        SourceKind::Picture(_) => return "Your picture".to_owned(),
        SourceKind::Algorithm(_) if !shapes.is_empty() && shapes.iter().take(64).all(is_round) => {
            return method_in_words(settings.circle_algorithm.method());
        }
        SourceKind::Algorithm(algorithm) => [
            Some(method_in_words(algorithm.method())),
            (algorithm.rounds() && settings.rounding == Rounding::Truncate).then(|| "without rounding".to_owned()),
            (algorithm.draws_both_endpoints() && settings.last == LastPixel::Omit)
                .then(|| "without its last pixel".to_owned()),
        ],
        SourceKind::Driver => [
            Some(if settings.primitive == Primitive::Triangles { "OpenGL's triangles" } else { "OpenGL" }.to_owned()),
            settings.window.map(|window| format!("in a window of {}", size(window))),
            (settings.gl_offset != Coord::HALF).then(|| format!("with an offset of {}", settings.gl_offset)),
        ],
    };
    parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

fn mode(shape: &Shape, Settings { primitive, sides, .. }: &Settings) -> String {
    match shape {
        _ if *primitive == Primitive::Triangles => "GL_TRIANGLES".to_owned(),
        Shape::Line(_) => "GL_LINES".to_owned(),
        Shape::Strip(_) => "GL_LINE_STRIP".to_owned(),
        Shape::Loop(_) => "GL_LINE_LOOP".to_owned(),
        Shape::Circle(_) => format!("GL_LINE_LOOP of {sides} sides"),
    }
}

/// What the legend calls the pixels that only `side` lit, or lit more.
pub fn only(comparison: &Comparison, side: Side) -> String {
    format!("{} {}", label(comparison, side), if comparison.scene.settings.is_grey() { "stronger" } else { "only" })
}

/// A side as the subject of a sentence.
pub fn name(comparison: &Comparison, side: Side) -> &'static str {
    match comparison.source(side) {
        SourceKind::Student => "your code",
        SourceKind::Picture(_) => "the picture",
        SourceKind::Driver => "OpenGL",
        SourceKind::Algorithm(algorithm) if comparison.source(side.other()) == SourceKind::Driver => {
            algorithm.method().name
        }
        SourceKind::Algorithm(algorithm) => algorithm.method().id,
    }
}

/// Who lit `pixel`, and for grey pixels how strongly.
pub fn who_lit(comparison: &Comparison, pixel: Pixel) -> String {
    let [left, right] = Side::BOTH.map(|side| comparison.canvas(side).get(pixel));
    let [left_name, right_name] = Side::BOTH.map(|side| label(comparison, side));
    match (left > 0, right > 0) {
        (false, false) => "unlit".to_owned(),
        _ if comparison.scene.settings.is_grey() => format!("{left_name} {left}, {right_name} {right} of 255"),
        (true, true) => "lit by both".to_owned(),
        (true, false) => only(comparison, Side::Left),
        (false, true) => only(comparison, Side::Right),
    }
}

/// What to say when no pixel differs.
pub fn agreement(comparison: &Comparison) -> &'static str {
    if comparison.counts.shared == 0 && !comparison.scene.shapes.is_empty() {
        "The two sides agree, but only because neither lights any pixel of this grid."
    } else {
        "The two sides agree on every pixel."
    }
}
