//! What a student is told about a mistake: an explanation, and a picture of a failing case.

use crate::lab::{Grade, Mistake, Observed, Position, Task};
use crate::raster::{Grid, Pixel, YAxis};
use crate::report::{plural, text};

/// Lists the mistakes after the first one, if there are any.
pub fn other_mistakes(grade: &Grade) -> Option<String> {
    let rest: Vec<_> = grade.mistakes.iter().skip(1).map(|mistake| mistake.diagnosis.title_and_id()).collect();
    (!rest.is_empty())
        .then(|| format!("linelab also found {}. {}.", plural(rest.len(), "more mistake"), rest.join(". ")))
}

/// The lines of text that explain the first mistake, with a picture of `example`.
pub fn advice(grade: &Grade, mistake: &Mistake, introduction: &str, example: Option<&Observed>) -> Vec<String> {
    let mut lines = vec![mistake.evidence.clone(), format!("Hint: {}", mistake.hint)];
    if let Some(example) = example {
        let arguments: Vec<_> = example.task.numbers().iter().map(i32::to_string).collect();
        lines.extend([String::new(), format!("{introduction} is {}({}):", grade.exercise.id(), arguments.join(", "))]);
        lines.extend(picture(example, grade.y_axis));
        if !example.printed.trim().is_empty() {
            lines.push("It printed:".to_owned());
            lines.extend(example.printed.lines().take(12).map(|line| format!("  {line}")));
        }
    }
    lines.extend(other_mistakes(grade));
    lines
}

/// The area to show. This is the whole case with a margin. For a long line, it is the area around the first wrong
/// pixel.
pub fn frame(example: &Observed) -> Grid {
    let (missing, extra) = (&example.faults.missing, &example.faults.extra);
    let (start, bounds) = match example.task {
        Task::Line(line) => (line.start.round(), line.bounds()),
        Task::Circle(circle) => {
            (circle.centre, Grid::spanning(circle.centre, circle.centre).grown(circle.radius as u32))
        }
    };
    if bounds.width.max(bounds.height) <= 41 {
        let near = extra.iter().copied().filter(|pixel| bounds.grown(6).contains(*pixel));
        return Grid::around(near.chain([bounds.origin, bounds.last()])).unwrap_or(bounds).grown(1);
    }
    let first = missing.iter().chain(extra).min_by_key(|pixel| pixel.distance(start)).map_or(start, |pixel| *pixel);
    Grid { origin: first.offset(-8, -4), ..Grid::CLASSROOM }
}

fn picture(example: &Observed, y_axis: YAxis) -> Vec<String> {
    let (grid, missing, extra) = (frame(example), &example.faults.missing, &example.faults.extra);
    let has = |pixels: &[Pixel], pixel| pixels.binary_search(&pixel).is_ok();
    let symbols = [(&missing[..], 'o'), (&extra[..], 'x'), (&example.drawn[..], '#')];
    let symbol = |pixel| symbols.iter().find(|(pixels, _)| has(pixels, pixel)).map_or('.', |(_, symbol)| *symbol);
    let mut rows = text::picture(grid, y_axis, symbol);
    let unseen: Vec<_> = extra.iter().chain(missing).filter(|pixel| !grid.contains(**pixel)).collect();
    let unseen = match unseen.first() {
        Some(first) if Position::may_be_clamped(**first) => {
            format!("   ({} outside the picture; a coordinate is huge, or is not a number)", unseen.len())
        }
        Some(first) => format!("   ({} outside the picture, such as {first})", unseen.len()),
        None => String::new(),
    };
    rows.push(format!("# correct   o missing: {}   x extra: {}{unseen}", missing.len(), extra.len()));
    rows.into_iter().map(|row| format!("  {row}")).collect()
}
