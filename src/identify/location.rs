//! Where the lines are in a picture that also has other things.

use super::find::{FoundLines, Placement};
use super::rescale::Scale;
use super::search::{self, MOST_STEPS};
use crate::progress::{Cancelled, Progress};
use crate::raster::{Grid, Pixel, YAxis};
use crate::scene::Scene;

/// Where a drawing was found in its picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location {
    /// The picture's pixel that has the lines' (0,0). It is `None` if they were not found.
    pub origin: Option<Pixel>,
    /// The origin is not at the picture's corner.
    pub has_margin: bool,
    pub scale: Scale,
    /// How many pixels are neither background nor a part of the lines.
    pub ignored: usize,
}

impl Location {
    pub(super) fn new(drawing: &FoundLines, y_axis: YAxis, corner: Pixel) -> Self {
        Self {
            origin: drawing.is_found.then(|| drawing.picture.turned(corner, y_axis)),
            has_margin: drawing.is_found && corner != Pixel::default(),
            scale: drawing.scale,
            ignored: drawing.ignored,
        }
    }
}

/// Leaves only the scene's lines in its picture, and puts them in place. A plain picture is left as it is, so
/// that a comparison shows its strays and its shift.
pub async fn isolate(scene: &mut Scene, progress: &Progress) -> Result<Option<Location>, Cancelled> {
    /// A plain picture has at most this many pixels that are on no line.
    const STRAYS: usize = 64;
    let Some(picture) = &scene.picture else { return Ok(None) };
    if scene.shapes.is_empty() || scene.steps() > MOST_STEPS {
        return Ok(None);
    }
    let drawing = FoundLines::find(scene, picture, &[scene.settings.y_axis], progress).await?;
    let Placement { y_axis, corner, .. } = drawing.placements[0];
    let is_in_place = corner.distance(Pixel::new(-scene.grid.origin.x, -scene.grid.origin.y)) <= search::REACH;
    let is_plain = picture.doubt.is_none() && drawing.picture.grid() == picture.grid() && !drawing.picture.is_grey();
    if !drawing.is_found || (is_plain && is_in_place && drawing.ignored <= STRAYS) {
        return Ok(None);
    }
    let location = Location::new(&drawing, y_axis, corner);
    scene.grid = Grid { origin: Pixel::new(-corner.x, -corner.y), ..drawing.picture.grid() };
    scene.set_picture(drawing.picture);
    Ok(Some(location))
}
