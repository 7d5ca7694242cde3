//! Works out what drew a picture, by trying every convention that linelab knows.

mod convention;
mod search;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;

pub use convention::Convention;
use search::Target;

use crate::progress::{Cancelled, Progress};
use crate::raster::{Canvas, Coord, Grid, Line, Pixel, YAxis};
use crate::scene::{Antialiasing, Library, Picture, Scene, Settings, Shape};

/// Lines on which any two conventions differ. The exception is OpenGL's rule at offset 0.5, which between
/// whole coordinates is Bresenham with OpenGL's ties and no last pixel.
pub const CARD: [[i32; 4]; 8] = [
    [41, 20, 51, 8],
    [21, 27, 5, 31],
    [28, 57, 40, 59],
    [19, 21, 6, 7],
    [29, 54, 21, 54],
    [28, 43, 31, 47],
    [38, 46, 49, 37],
    [59, 48, 52, 45],
];
/// A picture of this side has room for them, and for a shift.
pub const CARD_SIDE: u32 = 64;

/// Each line is drawn several hundred times.
const MOST_STEPS: u64 = 2_000_000;

#[derive(Debug, thiserror::Error)]
pub enum IdentifyError {
    #[error("there is no picture to identify")]
    NoPicture,
    #[error("the picture shows more than one line, or none; give the lines that were drawn, with --line or as a list")]
    NoLines,
    #[error("the lines have {0} pixels in all, beyond the limit of 2,000,000 for identifying")]
    TooLong(u64),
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
    /// How many pixels are in only one of the two.
    pub wrong: usize,
}

pub struct Identity {
    /// With the picture, and the lines that it was tried on.
    pub scene: Scene,
    /// The line, if it had to be found in the picture.
    pub found_line: Option<Line>,
    /// All that fit best, the likeliest first. There is at least one.
    pub matches: Vec<Match>,
    /// Those that would match if the line that was found had been drawn from its other end.
    pub libraries_if_reversed: Vec<Library>,
    /// A short line that the matches draw differently, and in how many ways.
    pub telling: Option<(Line, usize)>,
    /// What the first match leaves over, in the picture's own coordinates.
    pub extra: Vec<Pixel>,
    pub missing: Vec<Pixel>,
}

impl Match {
    /// `scene`, with its picture put in place and taken for this.
    pub fn applied_to(&self, scene: &Scene) -> Scene {
        let Convention { algorithm, ties, last, rounding, gl_offset } = self.convention;
        let settings = Settings {
            algorithm,
            ties,
            last,
            rounding,
            gl_offset,
            y_axis: self.y_axis,
            width: Coord::ONE,
            antialiasing: Antialiasing::Off,
            ..scene.settings
        };
        let mut scene = Scene { settings, ..scene.clone() };
        scene.grid.origin = Pixel::new(-self.shift.x, -self.shift.y);
        scene.fit_grid();
        scene
    }

    /// Where a pixel of the lines is in the picture.
    fn place(&self, pixel: Pixel, picture: &Picture) -> Pixel {
        picture.turned(pixel.offset(self.shift.x, self.shift.y), self.y_axis)
    }
}

impl Identity {
    /// A scene with no shapes is taken to have the picture's one line.
    pub async fn of(scene: &Scene, progress: &Progress) -> Result<Self, IdentifyError> {
        let picture = scene.picture.as_ref().ok_or(IdentifyError::NoPicture)?;
        progress.begin("Trying each convention");
        let (scene, mut matches, found_line) = if scene.shapes.is_empty() {
            let (line, matches) = with_its_own_line(picture, progress).await?;
            (Scene { shapes: vec![Shape::Line(line)].into(), ..scene.clone() }, matches, Some(line))
        } else {
            (scene.clone(), with_lines(scene, picture, progress).await?, None)
        };
        matches.sort_by_key(|found| (found.shift.x.abs() + found.shift.y.abs(), found.y_axis == YAxis::Up));
        let placed = matches[0].applied_to(&scene);
        let (pictured, mut drawn) = (placed.pictured(), Canvas::new(placed.grid));
        matches[0].convention.draw(&scene, matches[0].y_axis, &mut drawn);
        let (extra, missing) = pictured
            .unlike(&drawn, 0)
            .map(|pixel| matches[0].place(pixel, picture))
            .partition(|pixel| picture.is_lit(*pixel));
        let telling = (matches[0].wrong == 0).then(|| telling_line(&matches, picture)).flatten();
        let mut reversed = Vec::new();
        if let Some(line) = found_line {
            let other = Scene::new(picture.grid(), vec![Shape::Line(line.reversed())]);
            Target::new(picture, YAxis::Down).search(&other, Pixel::default(), &mut reversed, progress).await?;
        }
        reversed.retain(|found| found.wrong == 0 && found.shift == Pixel::default());
        let libraries_if_reversed = reversed.iter().flat_map(|found| found.convention.libraries()).collect();
        Ok(Self { scene, found_line, matches, libraries_if_reversed, telling, extra, missing })
    }

    pub fn best(&self) -> &Match {
        &self.matches[0]
    }
}

/// The lines are looked for where their numbers say, and where the scene's grid does. Failing
/// that, they are laid over whatever is lit, for a screenshot with a margin.
async fn with_lines(scene: &Scene, picture: &Picture, progress: &Progress) -> Result<Vec<Match>, IdentifyError> {
    if scene.steps() > MOST_STEPS {
        return Err(IdentifyError::TooLong(scene.steps()));
    }
    let (targets, mut best) = ([YAxis::Down, YAxis::Up].map(|y_axis| Target::new(picture, y_axis)), Vec::new());
    for expected in BTreeSet::from([Pixel::default(), Pixel::new(-scene.grid.origin.x, -scene.grid.origin.y)]) {
        for target in &targets {
            target.search(scene, expected, &mut best, progress).await?;
        }
    }
    for target in targets.iter().take(if best[0].wrong == 0 { 0 } else { 2 }) {
        if let Some((lit, lines)) = Grid::around(target.canvas.lit()).zip(scene.bounds())
            && lit.width.abs_diff(lines.width).max(lit.height.abs_diff(lines.height)) <= 2
        {
            target.search(scene, lit.origin.offset(-lines.origin.x, -lines.origin.y), &mut best, progress).await?;
        }
    }
    Ok(best)
}

/// The line between its outermost pixels or, if that fits nothing, one that ends a step beyond either.
async fn with_its_own_line(picture: &Picture, progress: &Progress) -> Result<(Line, Vec<Match>), IdentifyError> {
    let seen = picture.lone_line().ok_or(IdentifyError::NoLines)?;
    let longer = [seen, seen.reversed()].into_iter().flat_map(|line| {
        let end = line.end.round();
        let around = Grid::spanning(end, end).grown(1).pixels().map(move |end| Line::new(line.start, end.centre()));
        around.filter(move |other| other.steps() > line.steps())
    });
    let (target, mut tried) = (Target::new(picture, YAxis::Down), Vec::new());
    for line in [seen, seen.reversed()].into_iter().chain(longer) {
        let mut best = Vec::new();
        target
            .search(&Scene::new(picture.grid(), vec![Shape::Line(line)]), Pixel::default(), &mut best, progress)
            .await?;
        // Any shift is part of the endpoints that were found.
        if best.iter().any(|found| found.shift == Pixel::default()) {
            best.retain(|found| found.shift == Pixel::default());
        }
        if best[0].wrong == 0 {
            return Ok((line, best));
        }
        tried.push((line, best));
    }
    tried.into_iter().min_by_key(|(_, best)| best[0].wrong).ok_or(IdentifyError::NoLines)
}

/// The shortest of some lines near the picture's corner that `matches` draw in the most ways.
fn telling_line(matches: &[Match], picture: &Picture) -> Option<(Line, usize)> {
    let ends = Grid { origin: Pixel::new(2, 2), width: 21, height: 21 };
    let starts = [(2, 2), (3, 3), (12, 12), (22, 3), (2, 21), (21, 21)].map(|(x, y)| Pixel::new(x, y).centre());
    let lines = starts.into_iter().flat_map(|start| ends.pixels().map(move |end| Line::new(start, end.centre())));
    let ways = |line: Line| {
        let drawing = |found: &Match| {
            let mut pixels = Vec::new();
            found.convention.draw_line(line, found.y_axis, &mut pixels);
            pixels.into_iter().map(|pixel| found.place(pixel, picture)).collect::<BTreeSet<_>>()
        };
        (line, matches.iter().map(drawing).collect::<BTreeSet<_>>().len())
    };
    let parting = lines.filter(|_| matches.len() > 1).map(ways).filter(|(_, ways)| *ways > 1);
    parting.min_by_key(|(line, ways)| (matches.len() - ways, line.steps()))
}
