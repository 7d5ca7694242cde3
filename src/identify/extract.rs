//! Reads the pixels of lines whose place is known, and leaves out everything else in the picture.
//!
//! Each short stretch of a line gets its own background and its own ink, so gradients and several colours do no harm.

use super::ink::{GRADIENT, Ink, LOSS};
use crate::raster::{Axis, Canvas, Coord, Grid, Lean, Line, Pixel, TrueLine, overlap};
use crate::scene::{Colour, Screenshot};
use crate::sorting::sort_by_key;

/// How many columns a stretch has.
const STRETCH: usize = 16;

/// How near a pixel is to some line.
#[derive(Clone, Copy)]
enum Zone {
    /// A stray pixel that touches the line may be here.
    Margin = 1,
    /// The line's own pixels are here.
    Core = 2,
}

/// The pixels around one line.
struct Band {
    line: Line,
    axis: Axis,
    /// How far the line's own pixels reach across it, and past its ends.
    core: i32,
}

impl Band {
    const MARGIN: i32 = 2;

    fn columns(&self, reach: i32, grid: Grid) -> Vec<i32> {
        overlap(self.line.bounds().grown(reach as u32).span(self.axis), grid.span(self.axis)).collect()
    }

    fn across(&self, column: i32, reach: i32) -> impl DoubleEndedIterator<Item = Pixel> + Clone + use<> {
        let (axis, row) = (self.axis, TrueLine::new(self.line, self.axis).nearest(column, Lean::Up).along(self.axis).y);
        (row - reach..=row + reach).map(move |row| axis.pixel(column, row))
    }

    fn is_level(&self) -> bool {
        self.line.along(self.axis).dy() == Coord::ZERO
    }
}

/// What one line looks like in the picture.
#[derive(Default)]
struct Reading {
    /// Each pixel that has the line's colour, its contrast, and the contrast of the ink near it.
    pixels: Vec<(Pixel, u16, u16)>,
    /// The pixels that have some other colour.
    foreign: Vec<Pixel>,
    /// How many columns have ink, and how many of them have it in different strengths.
    columns: usize,
    shaded_columns: usize,
    /// How many have two equal pixels that could together be one, and how many of those would then be a pure colour.
    paired_columns: usize,
    halved_columns: usize,
}

pub struct Extracted {
    /// How much each pixel is lit.
    pub canvas: Canvas,
    /// The pixels that something else covers, so that nothing is known of them.
    pub hidden: Vec<Pixel>,
    pub is_antialiased: bool,
}

struct Reader<'a> {
    shot: &'a Screenshot,
    ink: &'a Ink,
    zones: Canvas,
}

/// `lines` are in the picture's coordinates. `width` is the width that they are said to have.
pub fn extract(shot: &Screenshot, ink: &Ink, lines: &[Line], width: Coord) -> Extracted {
    let (bands, mut zones) = (bands(ink, lines), Canvas::new(shot.grid));
    for (band, zone) in
        [Zone::Margin, Zone::Core].into_iter().flat_map(|zone| bands.iter().map(move |band| (band, zone)))
    {
        let reach = band.core + if matches!(zone, Zone::Margin) { Band::MARGIN } else { 0 };
        let pixels = band.columns(reach, shot.grid).into_iter().flat_map(|column| band.across(column, reach));
        pixels.for_each(|pixel| set(&mut zones, pixel, zone as u8));
    }
    let reader = Reader { shot, ink, zones };
    let readings: Vec<_> = bands.iter().map(|band| reader.read(band)).collect();

    let has_slanted = bands.iter().any(|band| !band.is_level());
    let informative =
        || bands.iter().zip(&readings).filter(|(band, _)| band.is_level() != has_slanted).map(|(_, it)| it);
    let is_thin = width == Coord::ONE;
    let shaded: usize =
        informative().map(|it| it.shaded_columns + if is_thin && !has_slanted { it.halved_columns } else { 0 }).sum();
    let is_antialiased = !shot.is_lossy && 4 * shaded > informative().map(|it| it.columns).sum();

    let mut canvas = Canvas::new(shot.grid);
    for (band, reading) in bands.iter().zip(&readings) {
        let is_halved = is_thin && band.is_level() && 2 * reading.paired_columns > reading.columns;
        let sum: u64 = reading.pixels.iter().map(|(_, contrast, _)| u64::from(*contrast)).sum();
        let full = if is_halved { (sum / reading.columns as u64) as u32 } else { strongest(reading) };
        for &(pixel, contrast, ink) in &reading.pixels {
            let value = match u32::from(contrast) {
                contrast if is_antialiased => ((255 * contrast + full / 2) / full.max(1)).min(255) as u8,
                contrast => Canvas::LIT * u8::from(2 * contrast > u32::from(ink)),
            };
            set(&mut canvas, pixel, value);
        }
    }
    let foreign = readings.into_iter().flat_map(|reading| reading.foreign).collect();
    let mut hidden = reader.sort_foreign(&mut canvas, foreign);
    let canvas = reader.touching_the_lines(&canvas);
    hidden.extend(reader.clutter(&canvas, &bands));
    Extracted { canvas, hidden, is_antialiased }
}

/// The contrast of a fully lit pixel. The very strongest pixels may belong to another line.
fn strongest(reading: &Reading) -> u32 {
    let mut contrasts: Vec<_> = reading.pixels.iter().map(|(_, contrast, _)| *contrast).collect();
    contrasts.sort_unstable();
    contrasts.get(contrasts.len().saturating_sub(1 + reading.columns / 50)).copied().unwrap_or(1).into()
}

fn set(canvas: &mut Canvas, pixel: Pixel, value: u8) {
    if let Some(index) = canvas.grid().index(pixel) {
        canvas.values_mut()[index] = value.max(canvas.values()[index]);
    }
}

fn neighbours(pixel: Pixel) -> impl Iterator<Item = Pixel> {
    Grid::spanning(pixel, pixel).grown(1).pixels().filter(move |other| *other != pixel)
}

fn bands(ink: &Ink, lines: &[Line]) -> Vec<Band> {
    let band = |line: &Line| {
        let mut band = Band { line: *line, axis: line.major_axis(), core: 0 };
        let columns = band.columns(0, ink.grid);
        let middles = columns.iter().step_by(1 + columns.len() / 16).flat_map(|column| band.across(*column, 0));
        let mut runs: Vec<_> = middles.map(|pixel| ink.thickness(pixel, band.axis.other())).collect();
        runs.sort_unstable();
        band.core = runs.get(runs.len() / 2).map_or(0, |run| run / 2) + 2;
        band
    };
    let mut bands: Vec<_> = lines.iter().map(band).collect();
    // Near a frame the rough map can take the background for ink, so no line is much wider than most.
    let mut cores: Vec<_> = bands.iter().map(|band| band.core).collect();
    cores.sort_unstable();
    for band in &mut bands {
        band.core = band.core.min(cores[cores.len() / 2] + 1);
    }
    bands
}

impl Reader<'_> {
    fn read(&self, band: &Band) -> Reading {
        let (mut reading, reach) = (Reading::default(), band.core + Band::MARGIN);
        let columns = band.columns(reach, self.shot.grid);
        let own = band.line.bounds().span(band.axis);
        // The stretches have equal lengths, so that none is only the margin past an end.
        let length = columns.len().div_ceil((columns.len() / (STRETCH + 2 * reach as usize)).max(1)).max(1);
        for stretch in columns.chunks(length) {
            let (backgrounds, noise) = self.backgrounds(band, stretch);
            let stand_out = |pixel: Pixel| {
                let colour = self.shot.get(pixel)?;
                let contrast = backgrounds.map(|background| colour.contrast(background)).into_iter().min()?;
                (contrast > noise).then_some((pixel, colour))
            };
            let strongest = stretch.iter().filter(|column| own.contains(column)).filter_map(|column| {
                let pixels = band.across(*column, band.core).filter_map(stand_out);
                pixels.map(|(_, colour)| colour).max_by_key(|colour| colour.contrast(backgrounds[0]))
            });
            let Some(ink) = Colour::median(&strongest.collect::<Vec<_>>()) else { continue };
            for column in stretch {
                let pixels: Vec<_> = band.across(*column, reach).filter_map(stand_out).collect();
                reading.add_column(&pixels, ink, backgrounds[0], noise);
            }
        }
        reading
    }

    /// The background on each side of a stretch, the likelier first, and how much it varies.
    fn backgrounds(&self, band: &Band, stretch: &[i32]) -> ([Colour; 2], u16) {
        let reach = band.core + Band::MARGIN + 1;
        let beside =
            stretch.iter().flat_map(|column| band.across(*column, band.core + 1).step_by(2 * band.core as usize + 2));
        let beside: Vec<_> =
            beside.filter(|it| self.zones.get(*it) != Zone::Core as u8).filter_map(|it| self.shot.get(it)).collect();
        let middle = band.across(stretch[stretch.len() / 2], 0).next().unwrap_or_default();
        let usual = Colour::median(&beside).unwrap_or_else(|| self.ink.background(middle));
        let sides = [Iterator::next, DoubleEndedIterator::next_back].map(|end| {
            let pixels = stretch.iter().filter_map(|column| end(&mut band.across(*column, reach)));
            let clear = pixels.filter(|pixel| self.zones.get(*pixel) == 0);
            let colours: Vec<_> = clear.filter_map(|pixel| self.shot.get(pixel)).collect();
            let median = Colour::median(&colours)?;
            let spread = colours.iter().map(|colour| colour.contrast(median)).filter(|it| *it <= GRADIENT).max();
            Some((median, spread.unwrap_or(0)))
        });
        let mut sides: Vec<_> = sides.into_iter().flatten().collect();
        sort_by_key(&mut sides, |(colour, _)| colour.contrast(usual));
        let (colours, spread) = match sides[..] {
            [(first, one), (second, other)] => ([first, second], one.max(other).saturating_add(first.contrast(second))),
            [(only, spread)] => ([only; 2], spread),
            _ => ([usual; 2], 0),
        };
        (colours, if self.shot.is_lossy { LOSS } else { spread.saturating_mul(2).min(GRADIENT) })
    }

    /// A lone pixel of another colour is a stray, and is lit. The others are text or a frame, which may hide the line.
    fn sort_foreign(&self, canvas: &mut Canvas, mut foreign: Vec<Pixel>) -> Vec<Pixel> {
        foreign.retain(|pixel| canvas.get(*pixel) == 0);
        foreign.sort_unstable();
        foreign.dedup();
        let is_other = |pixel: Pixel| {
            foreign.binary_search(&pixel).is_ok() || (self.zones.get(pixel) == 0 && self.ink.is_thin(pixel))
        };
        let (hidden, lone): (Vec<_>, Vec<_>) = foreign.iter().partition(|pixel| neighbours(**pixel).any(is_other));
        for pixel in lone {
            set(canvas, pixel, Canvas::LIT);
        }
        hidden
    }

    /// Keeps the lit pixels that are connected to a line's middle.
    fn touching_the_lines(&self, canvas: &Canvas) -> Canvas {
        let mut kept = Canvas::new(canvas.grid());
        let mut waiting: Vec<_> = canvas.lit().filter(|pixel| self.zones.get(*pixel) == Zone::Core as u8).collect();
        while let Some(pixel) = waiting.pop() {
            if kept.get(pixel) == 0 {
                set(&mut kept, pixel, canvas.get(pixel));
                waiting.extend(
                    neighbours(pixel).filter(|it| canvas.get(*it) > 0 && self.zones.get(*it) != Zone::Core as u8),
                );
            }
        }
        kept
    }

    /// The lit pixels near a place where something of the line's own colour comes in from the side, as text does.
    fn clutter(&self, canvas: &Canvas, bands: &[Band]) -> Vec<Pixel> {
        let mut hidden = Vec::new();
        for band in bands {
            let (columns, reach) = (band.columns(0, canvas.grid()), band.core + Band::MARGIN);
            let is_entered = |column: &&i32| {
                let outer = band.across(**column, reach + 3).filter(|pixel| self.zones.get(*pixel) != Zone::Core as u8);
                outer.filter(|pixel| self.ink.is_thin(*pixel)).count() >= 2
            };
            let entered: Vec<_> = columns.iter().filter(is_entered).collect();
            // If much of the line is like this, it is the line itself that is not as it was given.
            if 5 * entered.len() <= columns.len() {
                let near = entered.into_iter().flat_map(|column| column - 2 * reach..=column + 2 * reach);
                hidden
                    .extend(near.flat_map(|column| band.across(column, reach)).filter(|pixel| canvas.get(*pixel) > 0));
            }
        }
        hidden
    }
}

impl Reading {
    fn add_column(&mut self, pixels: &[(Pixel, Colour)], ink: Colour, background: Colour, noise: u16) {
        let (full, hue) = (ink.contrast(background), ink.over(background));
        let mut contrasts = Vec::new();
        for &(pixel, colour) in pixels {
            let contrast = colour.contrast(background);
            let share = f64::from(contrast) / f64::from(full.max(1));
            let errors = colour.over(background).into_iter().zip(hue).map(|(own, hue)| (own - share * hue).abs());
            if errors.fold(0.0, f64::max) <= f64::from(noise) + f64::from(contrast.max(full / 4)) / 6.0 {
                self.pixels.push((pixel, contrast, full));
                contrasts.push(contrast);
            } else if pixels.len() == 1 && contrast > full / 4 {
                // The line's own colour changes along it.
                self.pixels.push((pixel, full, full));
            } else if contrast > full / 4 {
                self.foreign.push(pixel);
            }
        }
        let (Some(least), Some(most)) = (contrasts.iter().min(), contrasts.iter().max()) else { return };
        self.columns += 1;
        self.shaded_columns += usize::from(most - least > most / 8);
        if contrasts.len() == 2 && most - least <= most / 4 {
            let together = (f64::from(*most) + f64::from(*least)) / f64::from(full.max(1));
            let excess = excess(hue.map(|channel| together * channel), background) / f64::from(Colour::STEP);
            self.paired_columns += usize::from(excess <= 12.0);
            self.halved_columns += usize::from(excess.abs() <= 3.0);
        }
    }
}

/// How far `background` plus `change` goes past the limit of a channel. It is negative if no channel reaches its limit.
fn excess(change: [f64; 4], background: Colour) -> f64 {
    let middle = f64::from(u16::MAX) / 2.0;
    let changed = change.into_iter().zip(background.0).filter(|(change, _)| change.abs() > f64::from(6 * Colour::STEP));
    changed.map(|(change, start)| (f64::from(start) + change - middle).abs() - middle).fold(f64::MIN, f64::max)
}
