//! Works out what drew a picture. It finds the lines in the picture, and then tries every convention on them.

mod best;
pub mod card;
mod convention;
mod distinguish;
mod extract;
mod find;
mod grey;
mod ink;
mod locate;
mod location;
mod matches;
mod rescale;
mod search;
#[cfg(test)]
mod tests;

pub use convention::{Convention, DrawnBy, Ends};
use find::{FoundLines, Placement};
pub use grey::Blur;
pub use location::{Location, isolate};
pub use matches::Match;
pub use rescale::Scale;
use search::{MOST_STEPS, Search};

use crate::gpu::{Driver, GpuError};
use crate::progress::{Cancelled, Progress};
use crate::raster::{Coord, Grid, Line, Pixel, YAxis};
use crate::scene::{Library, Picture, Scene, Segment, Shape};
use crate::sorting::sort_by_key;

/// With fewer lines than this, a picture is too little evidence to name a library.
const FEWEST_LINES: usize = 4;

#[derive(Debug, thiserror::Error)]
pub enum IdentifyError {
    #[error("there is no picture to identify")]
    NoPicture,
    #[error("the picture shows more than one line, or none; give the lines that were drawn, with --line or as a list")]
    NoLines,
    #[error("the lines have {0} pixels in all, beyond the limit of 2,000,000 for identifying")]
    TooLong(u64),
    #[error(transparent)]
    Driver(#[from] GpuError),
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

/// A line that is thicker or thinner in the picture than the best match draws it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Thickness {
    pub line: Line,
    pub pictured: u32,
    pub drawn: u32,
}

pub struct Identity {
    /// It has the lines that were tried, and a picture of only their pixels.
    pub scene: Scene,
    pub location: Location,
    /// The line, if none was given and it was read from the picture.
    pub found_line: Option<Line>,
    /// All that fit best, the likeliest first. There is at least one.
    pub matches: Vec<Match>,
    /// A short line that the matches draw differently, and in how many ways.
    pub distinguishing_line: Option<(Line, usize)>,
    /// What the first match leaves over, in the picture's own coordinates.
    pub extra: Vec<Pixel>,
    pub missing: Vec<Pixel>,
    pub thickness: Option<Thickness>,
    pub blur: Option<Blur>,
}

impl Identity {
    /// A scene with no shapes is taken to have the picture's one line. Without `driver`, only algorithms are tried.
    pub async fn of(scene: &Scene, driver: Option<&dyn Driver>, progress: &Progress) -> Result<Self, IdentifyError> {
        let picture = scene.picture.as_ref().ok_or(IdentifyError::NoPicture)?;
        if scene.steps() > MOST_STEPS {
            return Err(IdentifyError::TooLong(scene.steps()));
        }
        let found_line = if scene.shapes.is_empty() { Some(own_line(picture, progress).await?) } else { None };
        let mut scene = scene.clone();
        scene.shapes_mut().extend(found_line.map(Shape::Line));
        let y_axes = if found_line.is_some() { &[YAxis::Down][..] } else { &[YAxis::Down, YAxis::Up] };
        let drawing = FoundLines::find(&scene, picture, y_axes, progress).await?;
        scene.picture = Some(drawing.picture.clone());

        progress.begin("Trying each convention");
        let mut matches = best::matches(&scene, &drawing, driver, progress).await?;
        // Any shift is a part of the endpoints that were read from the picture.
        if found_line.is_some() && matches.iter().any(|found| found.shift == Pixel::default()) {
            matches.retain(|found| found.shift == Pixel::default());
        }
        sort_by_key(&mut matches, Match::likelihood);

        let best = matches[0];
        let (pictured, drawn) =
            (best.applied_to(&scene).pictured(), best::draw(&scene, &drawing, &best, driver, progress).await?);
        let is_grey = drawing.picture.is_grey();
        let unlike = pictured.unlike(&drawn, if is_grey { grey::TOLERANCE } else { 0 });
        let hidden: std::collections::HashSet<_> = drawing.hidden.iter().collect();
        let (mut extra, mut missing) = (Vec::new(), Vec::new());
        for (pixel, placed) in
            unlike.map(|pixel| (pixel, best.place(pixel, &drawing.picture))).filter(|(_, it)| !hidden.contains(it))
        {
            if pictured.get(pixel) > drawn.get(pixel) { &mut extra } else { &mut missing }.push(placed);
        }
        matches[0].wrong = extra.len() + missing.len();
        let wrong_thickness = |segment: Segment| {
            let [pictured, drawn] = [&pictured, &drawn].map(|canvas| canvas.thickness(segment.line));
            (pictured != drawn && pictured > 0).then_some(Thickness { line: segment.line, pictured, drawn })
        };
        let thickness = if best.wrong_between > 0 { scene.segments().find_map(wrong_thickness) } else { None };
        Ok(Self {
            location: Location::new(&drawing, best.y_axis, best.shift.offset(-best.moved.x, -best.moved.y)),
            distinguishing_line: (matches[0].wrong == 0)
                .then(|| distinguish::line(&matches, &drawing.picture))
                .flatten(),
            blur: is_grey.then(|| grey::blur(&scene, &pictured, best.convention)).flatten(),
            scene,
            found_line,
            matches,
            extra,
            missing,
            thickness,
        })
    }

    /// As [`Self::of`], for a picture of the card, or of the older card.
    pub async fn of_card(
        scene: &Scene,
        driver: Option<&dyn Driver>,
        progress: &Progress,
    ) -> Result<Self, IdentifyError> {
        let of = async |shapes: Vec<Shape>| {
            Self::of(&Scene { shapes: shapes.into(), ..scene.clone() }, driver, progress).await
        };
        let new = of(card::shapes()).await?;
        if new.best().wrong == 0 {
            return Ok(new);
        }
        let old = of(card::older_shapes()).await?;
        Ok(if old.best().wrong < new.best().wrong && old.location.ignored <= new.location.ignored { old } else { new })
    }

    pub fn best(&self) -> &Match {
        &self.matches[0]
    }

    pub fn is_of_the_card(&self) -> bool {
        self.scene.shapes.starts_with(&card::older_shapes())
    }

    /// The libraries that draw this way. There are none unless the picture rules out every other convention.
    pub fn libraries(&self) -> Vec<Library> {
        let best = self.best();
        let is_certain = best.wrong == 0
            && self.scene.picture.as_ref().is_some_and(|picture| picture.doubt.is_none())
            && self.matches.iter().all(|other| other.convention == best.convention)
            && self.scene.segments().nth(FEWEST_LINES - 1).is_some();
        if is_certain { best.convention.libraries().collect() } else { Vec::new() }
    }
}

/// The line between the picture's outermost pixels. If that fits nothing, it is a line that ends one step further.
async fn own_line(picture: &Picture, progress: &Progress) -> Result<Line, IdentifyError> {
    let seen = picture.lone_line().ok_or(IdentifyError::NoLines)?;
    let longer = [seen, seen.reversed()].into_iter().flat_map(|line| {
        let end = line.end.round();
        let around = Grid::spanning(end, end).grown(1).pixels().map(move |end| Line::new(line.start, end.centre()));
        around.filter(move |other| other.steps() > line.steps())
    });
    let placement = Placement { y_axis: YAxis::Down, shift: Pixel::default(), corner: Pixel::default() };
    let mut nearest = (usize::MAX, seen);
    for line in [seen, seen.reversed()].into_iter().chain(longer) {
        let (scene, mut best) = (Scene::new(picture.grid(), vec![Shape::Line(line)]), Vec::new());
        Search::new(&scene, picture, &[], placement, 0)
            .run(&Convention::stepping(Coord::ONE), None, &mut best, progress)
            .await?;
        let unmoved = best.iter().filter(|found| found.shift == Pixel::default());
        match unmoved.map(|found| found.wrong).min() {
            Some(0) => return Ok(line),
            Some(wrong) if wrong < nearest.0 => nearest = (wrong, line),
            _ => {}
        }
    }
    Ok(nearest.1)
}
