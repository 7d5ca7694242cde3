//! Works out what drew a picture. It finds the lines in the picture, and then tries every convention on them.

pub mod card;
mod convention;
mod extract;
mod find;
mod grey;
mod ink;
mod locate;
mod rescale;
mod search;
mod telling;
#[cfg(test)]
mod tests;

pub use convention::{Convention, Ends, Maker};
use find::{FoundLines, Placement};
pub use grey::Blur;
pub use rescale::Scale;
use search::Search;

use crate::compare::offsets::COMMON_SIZES;
use crate::gpu::{Driver, GpuError};
use crate::progress::{Cancelled, Progress};
use crate::raster::{Canvas, Coord, Grid, Line, Pixel, Sink as _, YAxis};
use crate::scene::{Antialiasing, Library, Picture, Primitive, Scene, Segment, Settings, Shape};

/// Each line is drawn several hundred times.
const MOST_STEPS: u64 = 2_000_000;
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Match {
    pub convention: Convention,
    /// Which way the lines' y goes in the picture.
    pub y_axis: YAxis,
    /// What is added to the lines to get the picture's pixels.
    pub shift: Pixel,
    /// The part of the shift that no frame or margin explains.
    pub moved: Pixel,
    /// How many pixels are in only one of the two.
    pub wrong: usize,
    /// How many of those are not at a line's end.
    pub wrong_between: usize,
    /// It moves or flips the lines, and also has an end outside the picture or leaves out unusual ends.
    is_far_fetched: bool,
}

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
    pub telling: Option<(Line, usize)>,
    /// What the first match leaves over, in the picture's own coordinates.
    pub extra: Vec<Pixel>,
    pub missing: Vec<Pixel>,
    pub thickness: Option<Thickness>,
    pub blur: Option<Blur>,
}

impl Match {
    /// A better match has a lower rank. The pixels between the ends count first.
    fn rank(&self) -> (usize, bool, usize) {
        (self.wrong_between, self.is_far_fetched, self.wrong)
    }

    /// Among equal matches, a likelier one has a lower value.
    fn likelihood(&self) -> (i32, bool) {
        (self.moved.x.abs() + self.moved.y.abs(), self.y_axis == YAxis::Up)
    }

    /// Does `other` add nothing to this? The driver in a window is listed only if an exact viewport does not fit.
    fn covers(&self, other: &Self) -> bool {
        let maker = if other.convention.maker == Maker::Algorithm { Maker::Algorithm } else { Maker::Driver(None) };
        *self == Self { convention: Convention { maker, ..other.convention }, ..*other }
    }

    /// `scene`, with its picture put in place and this convention as its algorithm.
    pub fn applied_to(&self, scene: &Scene) -> Scene {
        let Convention { maker, algorithm, ties, ends, rounding, gl_offset, stroke } = self.convention;
        let settings = Settings {
            algorithm,
            ties,
            last: ends.last(),
            rounding,
            gl_offset,
            y_axis: self.y_axis,
            window: if let Maker::Driver(window) = maker { window } else { scene.settings.window },
            primitive: Primitive::like(algorithm),
            width: stroke.width,
            caps: stroke.caps,
            fill: stroke.fill,
            antialiasing: Antialiasing::Off,
            ..scene.settings
        };
        let mut scene = Scene { settings, ..scene.clone() };
        scene.grid.origin = Pixel::new(-self.shift.x, -self.shift.y);
        scene.fit_grid();
        scene
    }

    /// Where a pixel of the lines is in the picture.
    pub fn place(&self, pixel: Pixel, picture: &Picture) -> Pixel {
        picture.turned(pixel.offset(self.shift.x, self.shift.y), self.y_axis)
    }
}

impl Location {
    fn new(drawing: &FoundLines, y_axis: YAxis, corner: Pixel) -> Self {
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
        let mut matches = best_matches(&scene, &drawing, driver, progress).await?;
        // Any shift is a part of the endpoints that were read from the picture.
        if found_line.is_some() && matches.iter().any(|found| found.shift == Pixel::default()) {
            matches.retain(|found| found.shift == Pixel::default());
        }
        matches.sort_by_key(Match::likelihood);

        let best = matches[0];
        let (pictured, drawn) =
            (best.applied_to(&scene).pictured(), draw(&scene, &drawing, &best, driver, progress).await?);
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
            telling: (matches[0].wrong == 0).then(|| telling::line(&matches, &drawing.picture)).flatten(),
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

/// The width that was given, or else the widths that the amount of ink suggests: for a stepped line, and for a rectangle.
fn widths(scene: &Scene, picture: &Picture) -> [Vec<Coord>; 2] {
    let given = scene.settings.width;
    if given != Coord::ONE {
        return [vec![Coord::whole(scene.settings.whole_width())], vec![given]];
    }
    let ink = picture.values().map(|(_, value)| f64::from(value) / 255.0).sum::<f64>();
    let lines = || scene.segments().map(|segment| segment.line);
    let steps: f64 = lines().map(|line| f64::from(line.steps()) + 1.0).sum();
    let length: f64 = lines().map(|line| line.dx().to_f64().hypot(line.dy().to_f64())).sum();
    let halves = |width: f64| Coord::saturating(((2.0 * width).round() / 2.0).clamp(1.0, 32.0));
    let (stepped, plain) = (halves((ink / steps).round()), ink / length.max(1.0));
    // Square caps add ink, and overlaps take some away.
    let capped = ink / (length + plain * lines().count() as f64).max(1.0);
    let mut rectangles = vec![halves(plain), halves(capped), halves(plain * 1.15)];
    rectangles.sort_by_key(|width| (*width != halves(plain), *width));
    rectangles.dedup();
    [vec![stepped], rectangles]
}

/// The window that the picture probably shows, if its contents start at `corner`.
fn likely_window(picture: Grid, corner: Pixel) -> Option<Grid> {
    let room = [picture.width.checked_add_signed(-corner.x)?, picture.height.checked_add_signed(-corner.y)?];
    let fits = |size: &[u32; 2]| (0..2).all(|axis| (size[axis]..=size[axis] + 40).contains(&room[axis]));
    if corner == Pixel::default() { Some(picture) } else { COMMON_SIZES.into_iter().find(fits).map(Grid::from_zero) }
}

async fn best_matches(
    scene: &Scene,
    drawing: &FoundLines,
    driver: Option<&dyn Driver>,
    progress: &Progress,
) -> Result<Vec<Match>, GpuError> {
    let [stepped, rectangles] = widths(scene, &drawing.picture);
    if drawing.picture.is_grey() {
        return Ok(grey::nearest(scene, drawing, rectangles[0]));
    }
    let mut best = Vec::new();
    for &placement in &drawing.placements {
        let window = likely_window(drawing.picture.grid(), placement.corner);
        let conventions = [
            Convention::stepping(stepped[0]),
            rectangles.iter().copied().flat_map(Convention::rectangles).collect(),
            Convention::of_the_driver(stepped[0], window),
        ];
        let end_reach = 1 + rectangles[0].round() as u32 / 2;
        let mut search = Search::new(scene, &drawing.picture, &drawing.hidden, placement, end_reach);
        search.run(&conventions.concat(), driver, &mut best, progress).await?;
    }
    Ok(best)
}

/// What `found` draws, on the grid that the picture has in the scene's coordinates.
async fn draw(
    scene: &Scene,
    drawing: &FoundLines,
    found: &Match,
    driver: Option<&dyn Driver>,
    progress: &Progress,
) -> Result<Canvas, GpuError> {
    let mut canvas = Canvas::new(found.applied_to(scene).grid);
    if found.convention.algorithm.is_grey() {
        grey::draw(scene, found.convention, &mut canvas);
    } else {
        let placement = Placement { y_axis: found.y_axis, shift: found.shift, corner: found.shift };
        let mut search = Search::new(scene, &drawing.picture, &[], placement, 0);
        let plot = search.draw(found.convention, driver, progress).await?;
        plot.into_iter().flat_map(|plot| plot.canvas.lit()).for_each(|pixel| canvas.plot(pixel));
    }
    Ok(canvas)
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
