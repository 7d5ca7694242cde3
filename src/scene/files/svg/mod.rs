//! The straight segments of an SVG drawing.

mod drawing;
mod preprocess;
mod scan;
mod skipped;

use drawing::SvgDrawing;
use roxmltree::{Document, Node, ParsingOptions};

use super::Problem;
use super::fit::{Fit, bounds};
use crate::raster::{Grid, Line, Pixel, Point};
use crate::scene::{Scene, Shape, limits, parse};

/// How deeply elements, and references through `use`, may nest.
const MAX_DEPTH: usize = 200;
/// The most elements that a drawing may have. usvg has the same limit.
const MAX_ELEMENTS: usize = 1_000_000;
const SVG_NAMESPACE: &str = "http://www.w3.org/2000/svg";
/// A browser's default font size, in pixels.
const FONT_SIZE: f32 = 16.0;

fn problem(node: Node, reason: impl std::fmt::Display) -> Problem {
    Problem::within(node.document().input_text(), node.range().start, reason)
}

pub fn read(text: &str, grid: Option<Grid>, notices: &mut Vec<String>) -> Result<Scene, Problem> {
    scan::check_limits(text)?;
    // Drawing programs write a DTD. There is no entity resolver, so the DTD cannot load another file.
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    let document =
        Document::parse_with_options(text, options).map_err(|error| Problem::at(error.pos().row as usize, error))?;
    let drawing = SvgDrawing::new(&document, notices)?;
    let skipped: Vec<_> = drawing
        .skipped
        .skipped
        .iter()
        .map(|(what, count)| format!("{count} {what}{}", if *count == 1 { "" } else { "s" }))
        .collect();
    let skipped = (!skipped.is_empty())
        .then(|| format!("only visible straight segments are read, so these were skipped: {}", skipped.join(", ")));
    if drawing.segments.is_empty() {
        return Err(Problem::new(format!(
            "the drawing has no straight segments{}",
            skipped.map(|text| format!("; {text}")).unwrap_or_default()
        )));
    }
    notices.extend(skipped);

    let [low, high] =
        drawing.size.map_or_else(|| bounds(drawing.segments.iter().flatten().copied()), |size| [[0.0; 2], size]);
    let flip = |[x, y]: [f64; 2]| [x, low[1] + high[1] - y];
    let sides = [0, 1].map(|axis| high[axis].ceil() - low[axis].floor() + 1.0);
    let shrink = f64::from(limits::GRID_SIDE) / sides[0].max(sides[1]);
    let [width, height] = sides.map(|side| ((side * shrink.min(1.0)) as u32).clamp(1, limits::GRID_SIDE));
    let shrunk = (grid.is_none() && shrink < 1.0).then_some(Grid { origin: Pixel::default(), width, height });
    notices.extend(shrunk.map(|_| format!("the drawing was scaled down to fit a {width}×{height} grid")));
    let fit = grid.or(shrunk).map(|grid| Fit::new(low, high, grid, 0));
    let point = |place| {
        let [x, y] = fit.as_ref().map_or(flip(place), |fit| fit.apply(flip(place))).map(parse::checked);
        Ok::<_, parse::ParseError>(Point { x: x?, y: y? })
    };
    let lines = drawing.segments.iter().map(|[from, to]| Ok(Shape::Line(Line::new(point(*from)?, point(*to)?))));
    let shapes = lines.collect::<Result<_, parse::ParseError>>().map_err(Problem::new)?;
    let own = Grid { origin: Point::saturating(low[0].floor(), low[1].floor()).round(), width, height };
    Ok(Scene::new(grid.or(shrunk).unwrap_or(own), shapes))
}
