//! Which edges of a triangle light a pixel whose centre is exactly on them.

use super::finding::{Example, Finding, Topic};
use crate::gpu::{Driver, GpuError, OutputMode, Pass};
use crate::progress::Progress;
use crate::raster::rectangle::{EdgeKind, Fill};
use crate::raster::{Canvas, Coord, Line, Pixel};
use crate::scene::{Primitive, Scene, Shape, Target};

/// The two edges that count on a driver. OpenGL allows any such pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DriverFill {
    horizontal: EdgeKind,
    vertical: EdgeKind,
}

impl DriverFill {
    /// Such as "bottom-left".
    pub fn name(self) -> String {
        format!("{}-{}", self.horizontal.name(), self.vertical.name())
    }
}

/// Draws a rectangle whose four edges pass through pixel centres, and looks at one centre on each edge.
pub fn survey(
    driver: &dyn Driver,
    target: Target,
    progress: &Progress,
) -> Result<(Option<DriverFill>, Finding), GpuError> {
    let mut scene = Scene::fitted(vec![Shape::Line(Line::whole(-3, 0, 3, 0))]);
    scene.settings.set_primitive(Primitive::Triangles);
    (scene.settings.width, scene.settings.target) = (Coord::whole(2), target);
    let frame = driver.draw(Pass::of_shapes(&scene, scene.shapes.iter(), OutputMode::Coverage), progress)?;
    let canvas = Canvas::from_values(scene.grid, frame.bytes);
    let lit_edge = |[x, y]: [i32; 2], [this, opposite]: [EdgeKind; 2]| match [1, -1]
        .map(|way| canvas.get(Pixel::new(way * x, way * y)) > 0)
    {
        [true, false] => Some(this),
        [false, true] => Some(opposite),
        _ => None,
    };
    let edges =
        lit_edge([0, 1], [EdgeKind::Top, EdgeKind::Bottom]).zip(lit_edge([3, 0], [EdgeKind::Right, EdgeKind::Left]));
    let fill = edges.map(|(horizontal, vertical)| DriverFill { horizontal, vertical });
    let known = Fill::ALL.into_iter().find(|known| edges == Some((known.facing(), EdgeKind::Left)));
    scene.settings.fill = known.unwrap_or_default();
    let summary = match fill {
        Some(fill) => format!(
            "For triangles, the fill convention is {}: a pixel centre on a {} edge or a {} edge is lit{}.",
            fill.name(),
            fill.horizontal.name(),
            fill.vertical.name(),
            known.map_or_else(String::new, |known| format!(" (--fill {})", known.id()))
        ),
        None => "For triangles, the driver lights the centres on both of two opposite edges, or on neither.".to_owned(),
    };
    Ok((fill, Finding { topic: Topic::Fill, summary, example: Example::Scene(scene) }))
}
