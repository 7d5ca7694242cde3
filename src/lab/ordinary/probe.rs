//! Works out a [`Reading`] from a few calls. One is taken only if every probe comes out as a figure of
//! the right size in the right place, however faulty; otherwise the program is refused.

use super::Entry;
use super::printed::{self, Layout};
use super::reading::{Order, Placing, Reading};
use crate::lab::judge::{self, as_set};
use crate::lab::runner::Attempt;
use crate::lab::{Ending, Exercise, LabError, Options, Program, Submission, Task};
use crate::progress::Progress;
use crate::raster::{Circle, Grid, Line, Pixel, Point};

/// Each of the first three must be recognisable, so they ask only for the first octant.
const TELLING: usize = 3;
/// The level and diagonal ones are exact under any rounding, and so fix a shift.
const LINES: [[i32; 4]; 5] =
    [[20, 70, 61, 85], [73, 12, 125, 43], [7, 33, 42, 40], [50, 100, 110, 100], [60, 55, 90, 85]];
const OTHER_OCTANTS: [[i32; 4]; 4] = [[10, 12, 15, 23], [10, 22, 21, 17], [30, 25, 19, 20], [25, 30, 20, 19]];
const CIRCLES: [[i32; 3]; 3] = [[50, 110, 41], [190, 70, 55], [120, 230, 48]];
/// A file of many small functions is not tried for ever.
const MOST_CALLS: usize = 40;

fn lines(numbers: &[[i32; 4]]) -> Vec<Task> {
    numbers.iter().map(|&[x0, y0, x1, y1]| Task::Line(Line::whole(x0, y0, x1, y1))).collect()
}

/// The reading, or a sentence on what to change.
pub fn understand(
    program: &Program,
    submission: &Submission,
    entries: &[Entry],
    options: &Options,
    progress: &Progress,
) -> Result<Result<Reading, String>, LabError> {
    let source = String::from_utf8_lossy(&submission.source).to_lowercase();
    let reads_input = ["scanf", "cin", "input", "sys.argv["].iter().any(|word| source.contains(word));
    let is_wanted = |entry: &Entry, order: &Order| match entry {
        Entry::Input => options.function.is_none() && reads_input,
        Entry::Function { name, numbers } => {
            *numbers == order.0.len() && options.function.as_ref().is_none_or(|it| it == name)
        }
    };
    let is_asked = |order: &Order| match &options.order {
        Some(given) => given == order,
        None => options.exercise.is_none_or(|exercise| (exercise == Exercise::Circle) == order.is_for_circles()),
    };
    let usual = [vec![0, 1, 2, 3], vec![0, 2, 1, 3], vec![0, 1, 2], vec![2, 0, 1], vec![2]].map(Order);
    let orders: Vec<_> =
        options.order.clone().map_or(usual.into(), |order| vec![order]).into_iter().filter(is_asked).collect();
    let calls =
        entries.iter().enumerate().flat_map(|(index, entry)| orders.iter().map(move |order| (index, entry, order)));
    let (mut found, mut trouble, mut last_tried) = (Vec::<Reading>::new(), None, None);
    for (index, entry, order) in calls.filter(|(_, entry, order)| is_wanted(entry, order)).take(MOST_CALLS) {
        if found.iter().any(|known| known.entry == *entry) {
            continue;
        }
        let exercise = match options.exercise.filter(|it| *it != Exercise::Circle) {
            _ if order.is_for_circles() => Exercise::Circle,
            given => given.unwrap_or_else(|| line_exercise(entry, submission, &source)),
        };
        let (entry, order) = (entry.clone(), order.clone());
        let plain = Reading {
            exercise,
            index,
            entry,
            order,
            printed: None,
            placing: Placing::default(),
            background: Vec::new(),
            others: Vec::new(),
        };
        let circles = CIRCLES.map(|[x, y, radius]| Task::Circle(Circle { centre: Pixel::new(x, y), radius }));
        let attempts = plain.call(
            program,
            &if exercise == Exercise::Circle { circles.into() } else { lines(&LINES) },
            progress,
        )?;
        // A function's own trouble says more than what came of typing in the wrong layout, or of an unlikely order.
        let is_likeliest = last_tried.replace(index) != Some(index);
        let stopped = attempts.iter().take(TELLING).find_map(|attempt| Some((attempt.task, attempt.ending.trouble()?)));
        let is_first_of_its_kind =
            trouble.as_ref().is_none_or(|(entry, _)| *entry == Entry::Input && plain.entry != *entry);
        trouble =
            stopped.filter(|_| is_likeliest && is_first_of_its_kind).map(|it| (plain.entry.clone(), it)).or(trouble);
        found.extend(best_reading(&plain, &attempts));
    }
    let has_tried = last_tried.is_some();
    let uses_the_mouse = ["glutmousefunc", "mousebuttondown"].iter().any(|word| source.contains(word))
        || source.lines().any(|row| row.contains('=') && row.contains("getmouse"));
    let has_a_menu = reads_input && ["switch", "choice", "option", "menu"].iter().any(|word| source.contains(word));
    let advice =
        "put the loop in a function that takes x1, y1, x2, y2 (or cx, cy, r) and plots, returns or prints each pixel";
    Ok(choose(found, program, options, progress)?.ok_or_else(|| match (trouble, &options.function) {
        (_, Some(name)) if !has_tried => format!("it has no function {name} that takes those coordinates; {advice}"),
        _ if uses_the_mouse => {
            format!("it seems to take its points from the mouse, which nobody clicks here; {advice}")
        }
        (None | Some((Entry::Input, _)), _) if has_a_menu => {
            format!("it seems to start with a menu, which nobody answers here; {advice}")
        }
        _ if !has_tried => format!("it reads no input, and has no function that takes the coordinates; {advice}"),
        (Some((_, (task, trouble))), _) => {
            format!("no figure could be had from it, and on {task} it {trouble}; mend that, or {advice}")
        }
        _ => format!("nothing that it plots, returns or prints follows the coordinates it is given; {advice}"),
    }))
}

/// By the function's name, the file's, or the words in it.
fn line_exercise(entry: &Entry, submission: &Submission, source: &str) -> Exercise {
    let named = |text: &str| match (text.contains("dda"), text.contains("bres") || text.contains("mid")) {
        (true, false) => Some(Exercise::Dda),
        (false, true) => Some(Exercise::Bres),
        _ => None,
    };
    let function = if let Entry::Function { name, .. } = entry { named(&name.to_lowercase()) } else { None };
    // Bresenham's algorithm doubles, and DDA divides.
    let code: String =
        source.lines().filter(|row| !row.contains("include")).flat_map(|row| row.split_whitespace()).collect();
    let has = |signs: &[&str]| signs.iter().any(|sign| code.contains(sign));
    let divides = code.replace("//", "").replace("/*", "").replace("*/", "").replace("/2", "").contains('/');
    let fallback = if divides && !has(&["2*", "*2", "<<1"]) { Exercise::Dda } else { Exercise::Bres };
    function.or_else(|| named(&submission.file_name.to_lowercase())).or_else(|| named(source)).unwrap_or(fallback)
}

/// The whole program is what the student handed in. Among functions, the one that does most is not a helper of another.
fn choose(
    found: Vec<Reading>,
    program: &Program,
    options: &Options,
    progress: &Progress,
) -> Result<Option<Reading>, LabError> {
    if found.len() == 1 || found.first().is_some_and(|reading| reading.entry == Entry::Input) {
        return Ok(found.into_iter().next());
    }
    let mut ranked = Vec::new();
    for reading in found {
        let is_named = matches!((&reading.entry, options.exercise), (Entry::Function { name, .. }, Some(it)) if name.to_lowercase().contains(it.id()));
        let is_circle = reading.order.is_for_circles();
        let tasks = if is_circle {
            vec![Task::Circle(Circle { centre: Pixel::new(50, 60), radius: 20 })]
        } else {
            lines(&OTHER_OCTANTS)
        };
        let score = score(&reading, &reading.call(program, &tasks, progress)?);
        ranked.push(((is_named, !is_circle, score, reading.order.0.len()), reading));
    }
    ranked.sort_by_key(|(rank, _)| *rank);
    let Some((_, best)) = ranked.pop() else { return Ok(None) };
    let others = ranked.into_iter().filter_map(|(_, other)| match other.entry {
        Entry::Function { name, .. } if other.exercise != best.exercise => Some(name),
        _ => None,
    });
    Ok(Some(Reading { others: others.collect(), ..best }))
}

/// How many right pixels it has.
fn score(reading: &Reading, attempts: &[Attempt]) -> usize {
    let right = |attempt: &Attempt| {
        let drawn = as_set(reading.pixels(attempt));
        drawn.len() - judge::faults(reading.exercise, attempt.task, &drawn, None).extra.len()
    };
    attempts.iter().map(right).sum()
}

fn best_reading(plain: &Reading, attempts: &[Attempt]) -> Option<Reading> {
    // A line that starts in the right place and then never returns is a mistake to name, not a puzzle.
    let is_begun = |attempt: &Attempt| {
        let (Task::Line(line), Some(first)) = (attempt.task, attempt.pixels.get(..4)) else { return false };
        first[0].distance(line.start.round()) <= 1 && first[3].x - first[0].x == 3
    };
    let first = &attempts[..attempts.len().min(TELLING)];
    if first.iter().any(|attempt| attempt.ending != Ending::Returned) && first.iter().all(is_begun) {
        return Some(plain.clone());
    }
    let telling = attempts.get(..TELLING).filter(|all| all.iter().all(|attempt| attempt.ending == Ending::Returned))?;
    // What it prints is looked at only if it plots nothing.
    let layouts = if telling[0].pixels.is_empty() {
        Layout::candidates(&telling[0].printed).into_iter().map(Some).collect()
    } else {
        vec![None]
    };
    let readings = layouts.into_iter().filter_map(|printed| {
        let mut reading = Reading { printed, ..plain.clone() };
        let sets: Vec<_> = telling.iter().map(|attempt| as_set(reading.points(attempt))).collect();
        reading.background =
            sets[0].iter().copied().filter(|it| sets.iter().all(|set| set.binary_search(it).is_ok())).collect();
        let placed = |placing| Reading { placing, ..reading.clone() };
        let is_plausible = |reading: &Reading| telling.iter().all(|attempt| is_recognisable(reading, attempt));
        // A figure that is only a pixel or so out has a mistake, and not a shift.
        let unshifted = Some(placed(Placing::default())).filter(is_plausible);
        let shifted = || {
            placings(&reading, &telling[0])
                .into_iter()
                .map(placed)
                .filter(is_plausible)
                .max_by_key(|it| score(it, attempts))
        };
        unshifted.or_else(shifted)
    });
    readings.max_by_key(|reading| score(reading, attempts))
}

/// Those that put a line's start near its leftmost pixel, or a circle's centre in the middle.
fn placings(reading: &Reading, attempt: &Attempt) -> Vec<Placing> {
    let mut points = reading.points(attempt);
    points.retain(|point| reading.background.binary_search(point).is_err());
    let (given, plotted) = match attempt.task {
        Task::Line(line) => (line.start.round(), points.iter().copied().min_by_key(|point| point.x)),
        Task::Circle(circle) => (
            if reading.order.is_radius_only() { Pixel::default() } else { circle.centre },
            Grid::around(points).map(|bounds| bounds.origin.offset(bounds.width as i32 / 2, bounds.height as i32 / 2)),
        ),
    };
    let around = plotted.into_iter().flat_map(|point| Grid::spanning(point, point).grown(1).pixels());
    around.flat_map(|point| [true, false].map(|is_flipped| Placing::taking(given, point, is_flipped))).collect()
}

fn is_recognisable(reading: &Reading, attempt: &Attempt) -> bool {
    let in_order = reading.pixels(attempt);
    let (pixels, is_printed) = (as_set(in_order.clone()), reading.printed.is_some());
    match attempt.task {
        Task::Line(line) => {
            let ends = line.ends().map(Point::round);
            let columns = as_set(pixels.iter().map(|pixel| Pixel::new(pixel.x, 0)).collect());
            let is_in_place = pixels.iter().any(|pixel| pixel.distance(ends[0]) <= 1)
                && pixels.iter().all(|pixel| (ends[0].x - 1..=ends[1].x + 2).contains(&pixel.x))
                && columns.len() + 3 >= line.steps() as usize
                // Some loops draw a second pixel wherever the row changes.
                && pixels.len() <= columns.len() + 3 + if is_printed { 0 } else { line.dy().round() as usize };
            // Other output can pass for a point, and an endpoint may be printed in words of its own.
            let is_clear = || {
                in_order.windows(2).all(|pair| pair[0].distance(pair[1]) <= 2)
                    && ends.iter().all(|end| pixels.contains(end) || !printed::mentions(&attempt.printed, *end))
            };
            is_in_place && (!is_printed || is_clear())
        }
        Task::Circle(Circle { centre, radius }) => {
            let square = Grid::spanning(centre, centre).grown(radius as u32);
            let is_whole = Grid::around(pixels.iter().copied()).is_some_and(|bounds| {
                bounds.origin.distance(square.origin) <= 1 && bounds.last().distance(square.last()) <= 1
            });
            let is_on_the_rim = |pixel: &&Pixel| {
                (f64::from(pixel.x - centre.x).hypot(f64::from(pixel.y - centre.y)) - f64::from(radius)).abs() < 1.5
            };
            // A table or a helper often has one octant on purpose, and a part of a circle cannot show a shift.
            let may_be_a_part = !is_printed && !reading.order.is_radius_only() && reading.placing == Placing::default();
            let is_a_part = may_be_a_part && 5 * pixels.iter().filter(is_on_the_rim).count() > 2 * pixels.len();
            pixels.len() > radius as usize / 2 && (is_whole || is_a_part)
        }
    }
}
