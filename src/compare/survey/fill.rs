//! Which edges of a triangle light a pixel whose centre is exactly on them.

use super::finding::{Example, Finding, Topic};
use crate::gpu::{Driver, GpuError, OutputMode, Pass};
use crate::progress::Progress;
use crate::raster::rectangle::Fill;
use crate::raster::{Canvas, Coord, Line};
use crate::scene::{Primitive, Scene, Shape, Target};

/// Draws rectangles whose edges pass through pixel centres, and finds the convention that gives the same pixels.
pub fn survey(driver: &dyn Driver, target: Target, progress: &Progress) -> Result<(Option<Fill>, Finding), GpuError> {
    let lines = [Line::whole(-7, 2, -2, 2), Line::whole(-5, -3, -5, -1), Line::whole(1, -2, 5, 2)];
    let mut scene = Scene::fitted(lines.map(Shape::Line).into());
    scene.settings.set_primitive(Primitive::Triangles);
    (scene.settings.width, scene.settings.target) = (Coord::whole(2), target);
    let drawn = driver.draw(Pass::of_shapes(&scene, scene.shapes.iter(), OutputMode::Coverage), progress)?.bytes;
    let fill = Fill::ALL.into_iter().find(|fill| {
        let mut canvas = Canvas::new(scene.grid);
        scene.settings.fill = *fill;
        for line in lines {
            scene.settings.quad(line).draw(&mut canvas);
        }
        canvas.values() == drawn
    });
    scene.settings.fill = fill.unwrap_or_default();
    let summary = match fill {
        Some(fill) => format!(
            "For triangles, a pixel centre on a left edge or a {} edge is lit (--fill {}).",
            fill.facing().name(),
            fill.id()
        ),
        None => "For triangles, the fill convention is neither bottom-left nor top-left.".to_owned(),
    };
    Ok((fill, Finding { topic: Topic::Fill, summary, example: Example::Scene(scene) }))
}
