//! Finds a scene's lines in its screenshot, whatever else the screenshot has and however it was scaled.

use std::borrow::Cow;

use super::extract::{Extracted, extract};
use super::ink::{GRADIENT, Ink};
use super::locate::{Candidate, Probes};
use super::rescale::{self, Scale};
use crate::progress::{Cancelled, Progress};
use crate::raster::{Axis, Canvas, Coord, Grid, Line, Pixel, Point, YAxis};
use crate::scene::{Distortion, Picture, Scene, Screenshot, Shape, limits};

/// With this score there is no need to look any further.
const SURE: f64 = 0.92;
/// With a lower score the lines are not in the picture.
const FOUND: f64 = 0.55;

/// One way in which the lines lie in the picture.
#[derive(Clone, Copy, Debug)]
pub struct Placement {
    pub y_axis: YAxis,
    /// What is added to the lines, with rows counted as `y_axis` does. It is right to within two pixels.
    pub shift: Pixel,
    /// The shift that puts (0,0) at the corner of the window's contents, if a frame shows where that is.
    pub corner: Pixel,
}

pub struct FoundLines {
    /// Only the lines' own pixels, at the size at which they were drawn.
    pub picture: Picture,
    /// The pixels that something else covers.
    pub hidden: Vec<Pixel>,
    /// The likelier is first. There is at least one.
    pub placements: Vec<Placement>,
    pub is_found: bool,
    pub scale: Scale,
    /// How many pixels are neither background nor a part of the lines.
    pub ignored: usize,
}

/// The scene's lines with y down, for a picture in which y goes as `y_axis`. A circle has enough sides to look round.
fn outline(scene: &Scene, y_axis: YAxis) -> Vec<Line> {
    let lines = scene.shapes.iter().flat_map(|shape| {
        let sides = if let Shape::Circle(circle) = shape { circle.radius.clamp(8, 256) as u32 } else { 0 };
        (0..shape.segment_count(sides)).map(move |index| shape.segment(index, sides))
    });
    let turned = |point: Point| if y_axis == YAxis::Up { Point { y: Coord::ZERO - point.y, ..point } } else { point };
    lines.map(|line| line.map(turned)).collect()
}

/// Converts between a shift of the scene's lines and a shift of their [`outline`]. It is its own inverse.
fn turned(shift: Pixel, y_axis: YAxis, grid: Grid) -> Pixel {
    if y_axis == YAxis::Up { Pixel::new(shift.x, grid.last().y - shift.y) } else { shift }
}

/// A search for one scene's lines.
struct Finder<'a> {
    scene: &'a Scene,
    outlines: Vec<(YAxis, Vec<Line>)>,
}

/// A picture at one size, and the place of each outline in it.
struct LocatedShot<'a> {
    shot: Cow<'a, Screenshot>,
    ink: Ink,
    places: Vec<Candidate>,
}

fn best(places: &[Candidate]) -> f64 {
    places.iter().map(|place| place.score).fold(0.0, f64::max)
}

impl Finder<'_> {
    /// The lines are first looked for where their numbers say, and where the scene's grid does.
    fn places(&self, ink: &Ink, scale: Scale) -> Vec<Candidate> {
        let origin = self.scene.grid.origin;
        let probes: Vec<_> = self.outlines.iter().map(|(_, lines)| Probes::new(lines, scale.to_f64())).collect();
        let near = self.outlines.iter().zip(&probes).map(|((y_axis, _), probes)| {
            let expected = [Pixel::default(), Pixel::new(-origin.x, -origin.y)];
            let [first, second] = expected.map(|shift| probes.near(ink, turned(shift, *y_axis, ink.grid)));
            if second.score > first.score { second } else { first }
        });
        let near: Vec<_> = near.collect();
        if best(&near) >= SURE {
            return near;
        }
        let better = |(near, probes): (Candidate, &Probes)| {
            Some(probes.anywhere(ink)).filter(|far| far.score > near.score.max(FOUND) + 0.03).unwrap_or(near)
        };
        near.into_iter().zip(&probes).map(better).collect()
    }

    fn locate_in<'a>(&self, shot: Cow<'a, Screenshot>) -> LocatedShot<'a> {
        let ink = Ink::new(&shot);
        LocatedShot { places: self.places(&ink, Scale::ONE), ink, shot }
    }

    /// The outlines that fit about as well as the best, each in its place.
    fn placed(&self, places: &[Candidate]) -> Vec<(YAxis, Pixel, &[Line])> {
        let good = self
            .outlines
            .iter()
            .zip(places)
            .filter(|(_, place)| place.score >= best(places) - 0.06 || best(places) < FOUND);
        good.map(|((y_axis, lines), place)| (*y_axis, place.shift, &lines[..])).collect()
    }

    fn read(&self, located: &LocatedShot) -> Extracted {
        let (_, shift, lines) = self.placed(&located.places)[0];
        let moved = |line: &Line| line.map(|point| point.offset(Coord::whole(shift.x), Coord::whole(shift.y)));
        extract(&located.shot, &located.ink, &lines.iter().map(moved).collect::<Vec<_>>(), self.scene.settings.width)
    }

    /// The picture with `scale` undone, if the lines at `places` have that scale. It has a doubt if it was smoothed.
    fn unscaled(
        &self,
        whole: &LocatedShot,
        scale: Scale,
        places: &[Candidate],
    ) -> Option<(LocatedShot<'static>, Option<Distortion>)> {
        let (_, shift, lines) = self.placed(places)[0];
        let at = |point: Point| {
            let [x, y] = point.to_f64().map(|it| (it + 0.5) * scale.to_f64());
            Point::saturating(x, y).round().offset(shift.x, shift.y)
        };
        let area = Grid::around(lines.iter().flat_map(|line| line.ends().map(at)))?.grown(3).within(whole.shot.grid)?;
        let (shot, is_exact) = rescale::undo(&whole.shot, scale, area);
        let located = self.locate_in(Cow::Owned(shot));
        let doubt = (!is_exact && !located.shot.is_lossy).then_some(Distortion::Smoothed);
        // One line also fits a longer one, so only repeated pixels or grey ones show that it was enlarged.
        let is_shown = lines.len() > 1 || (is_exact && lines[0].slope() != 0.0) || self.read(&located).is_antialiased;
        is_shown.then_some((located, doubt))
    }
}

impl FoundLines {
    /// Looks for the lines of `scene` in `picture`, with y going each of the ways in `y_axes`.
    pub async fn find(
        scene: &Scene,
        picture: &Picture,
        y_axes: &[YAxis],
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        progress.begin("Finding the lines in the picture");
        let finder =
            Finder { scene, outlines: y_axes.iter().map(|y_axis| (*y_axis, outline(scene, *y_axis))).collect() };
        let original = picture.screenshot();
        let blocks = Scale::whole(original.enlargement);
        let first = if blocks == Scale::ONE {
            Cow::Borrowed(&*original)
        } else {
            Cow::Owned(rescale::undo(&original, blocks, original.grid).0)
        };
        let (mut chosen, mut scale, mut doubt) = (finder.locate_in(first), blocks, None);
        if best(&chosen.places) < SURE {
            let unreduced = (blocks != Scale::ONE).then(|| finder.locate_in(Cow::Borrowed(&*original)));
            let whole = unreduced.as_ref().unwrap_or(&chosen);
            let mut tried = Vec::new();
            for (done, scale) in Scale::USUAL.into_iter().enumerate() {
                progress.step(done, Scale::USUAL.len()).await?;
                tried.push((finder.places(&whole.ink, scale), scale));
            }
            let to_beat = best(&chosen.places).max(best(&whole.places)).max(0.7) + 0.03;
            let fittest = tried.into_iter().rev().max_by(|a, b| best(&a.0).total_cmp(&best(&b.0)));
            let fittest = fittest.filter(|(places, _)| best(places) > to_beat);
            if let Some((found, own)) =
                fittest.and_then(|(places, own)| Some((finder.unscaled(whole, own, &places)?, own)))
            {
                ((chosen, doubt), scale) = (found, own);
            } else if let Some(whole) = unreduced
                && best(&whole.places) > best(&chosen.places)
                && limits::check_extent(original.grid).is_ok()
            {
                (chosen, scale) = (whole, Scale::ONE);
            }
        }
        let Extracted { canvas, hidden, .. } = finder.read(&chosen);
        let placements = finder.placed(&chosen.places).into_iter().map(|(y_axis, shift, lines)| Placement {
            y_axis,
            shift: turned(shift, y_axis, canvas.grid()),
            corner: turned(corner(&chosen.shot, &canvas, (y_axis, shift, lines)), y_axis, canvas.grid()),
        });
        let mut own = Picture::of_canvas(&canvas).with_source(picture.source());
        own.doubt = doubt.or(picture.doubt.filter(|doubt| [Distortion::Jpeg, Distortion::Smoothed].contains(doubt)));
        Ok(Self {
            placements: placements.collect(),
            is_found: best(&chosen.places) >= FOUND,
            ignored: chosen.ink.count.saturating_sub(canvas.lit().count()),
            picture: own,
            hidden,
            scale,
        })
    }
}

/// Where the outline's (0,0) should be: at the picture's corner, or just inside a frame that is near `shift`.
/// If there is neither, it is `shift` itself.
fn corner(shot: &Screenshot, lit: &Canvas, (y_axis, shift, lines): (YAxis, Pixel, &[Line])) -> Pixel {
    let bounds =
        Grid::around(lines.iter().flat_map(|line| line.ends().map(|end| end.round().offset(shift.x, shift.y))));
    let bounds = bounds.and_then(|bounds| bounds.grown(8).within(shot.grid)).unwrap_or(shot.grid);
    let [x, y] = [Axis::X, Axis::Y].map(|axis| {
        let (inwards, rough) = (if axis == Axis::Y { -y_axis.up() } else { 1 }, shift.along(axis).x);
        let is_first_inside = |column: &i32| {
            let is_border = |row: &i32| {
                let [inside, outside] = [*column, column - inwards].map(|column| axis.pixel(column, *row));
                let is_edge = |colour| shot.get(outside).is_none_or(|other| other.contrast(colour) > GRADIENT / 3);
                lit.get(outside) == 0
                    && shot.get(inside).is_some_and(is_edge)
                    && (lit.get(inside) == 0 || !shot.grid.contains(outside))
            };
            4 * bounds.span(axis.other()).filter(is_border).count() > 3 * bounds.span(axis.other()).count()
        };
        (-2..=2).rev().map(|by| rough + inwards * by).find(is_first_inside).unwrap_or(rough)
    });
    Pixel::new(x, y)
}
