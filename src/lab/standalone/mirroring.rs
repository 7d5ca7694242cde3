//! Finds out whether a program mirrors the part of a circle that one of its functions gives.

use super::interface::{Interface, mirror_images};
use super::probe::{Probe, Trial};
use super::search::Search;
use crate::lab::judge::as_set;
use crate::lab::protocol::Position;
use crate::lab::runner::Answer;
use crate::lab::{LabError, Task};
use crate::raster::Grid;

/// What happens to the part of a circle that a function returns.
pub enum Mirroring {
    /// The function gives the whole figure, or the program shows the part as it is.
    None,
    ByTheProgram,
    /// linelab has not seen the program show anything after it called the function.
    Unknown,
}

pub async fn mirroring(search: &Search<'_>, interface: &Interface) -> Result<Mirroring, LabError> {
    let (Some(function), true) =
        (interface.convention.function(), interface.is_for_circles() && interface.output.is_data())
    else {
        return Ok(Mirroring::None);
    };
    let is_a_part = |probe: &Probe| {
        let bounds = Grid::around(interface.pixels(probe.task, &probe.answer));
        matches!((probe.task, bounds), (Task::Circle(circle), Some(bounds)) if bounds.width.max(bounds.height) <= circle.radius as u32 + 2)
    };
    if !search.prober().try_others(&interface.convention).await?.iter().any(is_a_part) {
        return Ok(Mirroring::None);
    }
    let mut callers =
        search.program_trials().map(Trial::first).filter(|answer| answer.facts.called.contains(&function));
    let shows_it =
        |answer: &Answer| !answer.plotted.is_empty() || answer.printed.contains(|c: char| c.is_ascii_digit());
    Ok(if callers.clone().any(|answer| is_symmetric(&answer.plotted)) {
        Mirroring::ByTheProgram
    } else if callers.any(shows_it) || search.options.function.is_some() {
        Mirroring::None
    } else {
        Mirroring::Unknown
    })
}

fn is_symmetric(points: &[Position]) -> bool {
    const FEWEST: usize = 16;
    let pixels = as_set(points.iter().map(|point| point.pixel()).collect());
    let Some(bounds) = Grid::around(pixels.iter().copied()) else { return false };
    let centre = bounds.origin.offset((bounds.width / 2) as i32, (bounds.height / 2) as i32);
    let mut images = pixels.iter().flat_map(|pixel| mirror_images(*pixel, centre));
    pixels.len() >= FEWEST && images.all(|image| pixels.binary_search(&image).is_ok())
}
