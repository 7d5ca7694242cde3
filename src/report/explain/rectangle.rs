//! The causes that come from a line's rectangle.

use super::case::Case;
use crate::compare::{Outcome, Side, SourceKind};
use crate::raster::rectangle::{Caps, Edge, EdgeKind, Quad};
use crate::raster::{Coord, Line, decimal};
use crate::report::sides::name;
use crate::scene::Primitive;

/// "an end of the line's rectangle, which faces right"
fn place(edge: Edge) -> String {
    format!(
        "{} of the line's rectangle, which faces {}",
        if edge.is_cap { "an end" } else { "a side" },
        direction(edge.facing)
    )
}

fn direction(edge: EdgeKind) -> &'static str {
    match edge {
        EdgeKind::Left => "left",
        EdgeKind::Right => "right",
        EdgeKind::Top => "up",
        EdgeKind::Bottom => "down",
    }
}

impl Case<'_> {
    fn line(&self) -> Line {
        self.comparison.line_behind(self.difference, self.segment)
    }

    fn quad(&self) -> Quad {
        self.comparison.scene.settings.quad(self.line())
    }

    /// The name of the side that does not draw a rectangle.
    fn stepping_side(&self) -> &'static str {
        let side = if self.comparison.primitive(Side::Left) == Primitive::Lines { Side::Left } else { Side::Right };
        name(self.comparison, side)
    }

    pub fn edge_rule(&self) -> String {
        let (quad, pixel, fill) = (self.quad(), self.difference.pixel, self.comparison.scene.settings.fill);
        let (edge, counting) = (quad.deciding_edge(pixel), direction(fill.facing()));
        let start = format!("its centre is exactly on {}", place(edge));
        if self.comparison.source(self.difference.culprit) != SourceKind::Driver {
            let verdict = if quad.lights(pixel) { "lights" } else { "does not light" };
            return format!(
                "{start}. A centre on an edge is lit only if that edge faces left or {counting}, so the rectangle {verdict} it"
            );
        }
        let did = if self.difference.only == Side::Right { "lights it" } else { "leaves it out" };
        let other = if [EdgeKind::Top, EdgeKind::Bottom].contains(&edge.facing) {
            format!(", as --fill {} does", fill.other().id())
        } else {
            String::new()
        };
        format!("{start}. This driver {did}{other}. OpenGL lets each driver choose which edges it lights")
    }

    pub fn cap(&self) -> String {
        let (quad, pixel, line, other) = (self.quad(), self.difference.pixel, self.line(), self.stepping_side());
        let settings = &self.comparison.scene.settings;
        let end =
            if line.start.round().distance(pixel) < line.end.round().distance(pixel) { line.start } else { line.end };
        match (quad.lights(pixel), settings.caps) {
            (false, Caps::Butt) if line.start == line.end => {
                format!("the line has no length, so its rectangle is empty, but {other} draws the endpoint")
            }
            (false, _) => format!(
                "its centre is {} beyond the rectangle's cap at {end}, but {other} lights it",
                decimal(-quad.deciding_edge(pixel).depth(pixel))
            ),
            (true, Caps::Square) => format!(
                "the square cap reaches {} past {end} and covers this centre, but {other} stops before it",
                decimal(settings.width.to_f64() / 2.0)
            ),
            (true, Caps::Butt) => {
                format!("the rectangle's cap at {end} includes this centre, but {other} stops before it")
            }
        }
    }

    pub fn thickness(&self) -> String {
        let (line, width, other) = (self.line(), self.comparison.scene.settings.width, self.stepping_side());
        let axis = line.major_axis();
        let (each, count) = (axis.unit(), self.width());
        if line.along(axis).dy() == Coord::ZERO {
            return format!("the rectangle is {width} wide, but {other} lights exactly {count} in each {each}");
        }
        let across = decimal((width.to_f64() * line.along(axis).slope().hypot(1.0) * 100.0).round() / 100.0);
        format!(
            "as a rectangle of width {width}, this slanted line covers {across} pixels of each {each}, but {other} lights exactly {count}"
        )
    }

    pub fn drivers_triangles(&self) -> String {
        let edge = self.quad().deciding_edge(self.difference.pixel);
        let depth = edge.depth(self.difference.pixel);
        let what = if depth > 0.0 {
            "inside the rectangle, but the driver left it out"
        } else {
            "outside the rectangle, but the driver lit it"
        };
        let verdict = match self.difference.outcome {
            Some(Outcome::Allowed) => "That is within this driver's sub-pixel precision, so OpenGL allows it",
            _ => "That is more than this driver's sub-pixel precision explains",
        };
        format!("its centre is {} {what}. {verdict}", decimal(depth.abs()))
    }
}
