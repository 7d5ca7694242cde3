//! Pixels about which OpenGL's rule and Direct3D's disagree. A GPU is built to follow one of the two rules, so these
//! pixels may change on another computer.

use super::paint::{Painter, Stage};
use super::triangles;
use crate::progress::Cancelled;
use crate::raster::{Canvas, Line, Pixel, Rule, overlap};
use crate::scene::{Primitive, Scene};
use crate::sorting::sort_by_key;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Borderline {
    pub pixel: Pixel,
    /// The one rule that lights it.
    pub lit_by: Rule,
    /// The segment that lights it, before the offset is added.
    pub line: Line,
}

/// Finds the borderline pixels, row by row. `opengl` and `direct3d` are the scene as each rule draws it.
pub async fn find(
    painter: &Painter<'_>,
    opengl: &Canvas,
    direct3d: Option<Canvas>,
) -> Result<Vec<Borderline>, Cancelled> {
    let (Painter { scene, segments, .. }, mut borderlines) = (*painter, Vec::new());
    let Some(direct3d) = direct3d else { return Ok(borderlines) };
    let pixels: Vec<_> = opengl.unlike(&direct3d, 0).collect();
    let near = painter.near(pixels.iter().copied()).await?;
    for (lit_by, own) in [(Rule::OpenGl, opengl), (Rule::Direct3d, &direct3d)] {
        let painting = Painter { rule: lit_by, ..*painter }.paint(Stage::Offset, &near).await?;
        let borderline = |pixel| {
            let owner = painting.owner(scene.grid.index(pixel)?)?;
            (own.get(pixel) > 0).then(|| Borderline { pixel, lit_by, line: segments[owner as usize].line })
        };
        borderlines.extend(pixels.iter().copied().filter_map(borderline));
    }
    sort_by_key(&mut borderlines, |borderline| borderline.pixel.row_first());
    Ok(borderlines)
}

/// The first pixel of `line` on the scene's grid that another GPU may draw differently.
pub fn first_on(scene: &Scene, line: Line) -> Option<Pixel> {
    if scene.settings.primitive == Primitive::Triangles {
        return triangles::borderline(scene, line);
    }
    let (line, y_axis) = (scene.transform().seen(line), scene.settings.y_axis);
    if !Rule::may_differ(line, y_axis) {
        return None;
    }
    let axis = line.major_axis();
    overlap(line.bounds().grown(1).span(axis), scene.grid.span(axis)).find_map(|column| {
        let [opengl, direct3d] = Rule::BOTH.map(|rule| rule.pixel_in(line, column, y_axis));
        if opengl == direct3d { None } else { opengl.or(direct3d) }
    })
}
