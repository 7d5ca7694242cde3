//! A program may leave some lines to its library, such as the vertical ones. Its screen is then correct, although it
//! plots no pixels for them.

use crate::lab::LabError;
use crate::lab::standalone::intent::ran;
use crate::lab::standalone::interface::{Interface, Output, anchors};
use crate::lab::standalone::probe::Probe;
use crate::lab::standalone::search::{Found, Search};

/// Returns the reason to give no mark, if this code leaves a line to its library.
pub async fn left_to_the_library(search: &Search<'_>, found: &Found) -> Result<Option<String>, LabError> {
    // A call in the algorithm's own function shows that the other directions are worth trying.
    const DRAW_A_RUN: [&str; 9] =
        ["line", "lineto", "bar", "fill", "rect", "create_line", "GL_LINES", "SDL_RenderDrawLine", "DrawLine"];
    let interface = &found.interface;
    let is_a_library_call = |name: &str| DRAW_A_RUN.contains(&name) && search.outline.named(name).next().is_none();
    let mut algorithms = ran(search, found).filter(|it| it.has_decision_value || it.has_dda_loop || it.divides);
    let may_do_it = algorithms.any(|it| it.mentions.iter().any(|name| is_a_library_call(name)));
    // A program that also draws the library's line in the first probe does that for comparison.
    let is_plain =
        search.trial_of(&interface.convention).is_some_and(|it| shape_at_an_end(interface, &it.probes[0]).is_none());
    if interface.is_for_circles() || interface.output != Output::Plotted || !may_do_it || !is_plain {
        return Ok(None);
    }
    let probes = search.prober().try_every_direction(&interface.convention).await?;
    let mut blank =
        probes.iter().filter(|it| it.task.size() > 2 && interface.foreground(it.task, &it.answer).is_empty());
    Ok(blank.find_map(|probe| {
        Some(format!(
            "it plots no pixels for the line {}, but asks its library to draw it with {}. linelab checks only the pixels that a program plots itself",
            probe.task,
            shape_at_an_end(interface, probe)?
        ))
    }))
}

/// The name of a shape that has a point at an end of the probe's line.
fn shape_at_an_end<'a>(interface: &Interface, Probe { task, answer }: &'a Probe) -> Option<&'a str> {
    answer.channels.iter().find_map(|(channel, _)| {
        let name = channel.function()?;
        let shapes = Interface { output: Output::Channel(channel.clone()), ..interface.clone() };
        let mut points = shapes.unscaled(*task, answer).into_iter().map(|it| interface.transform.unshift(it));
        points.any(|it| anchors(*task).contains(&it)).then_some(name)
    })
}
