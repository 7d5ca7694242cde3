//! Works out how to call a program and read its pixels, from a few calls. If no way gives recognisable
//! figures, the program is refused.

use super::printed::Layout;
use super::reading::{Order, Reading};
use super::recognise::{best_reading, is_a_circle_begun, score};
use super::scale::{self, Scale};
use super::{Entry, Understanding, refusal};
use crate::lab::judge::as_set;
use crate::lab::runner::Attempt;
use crate::lab::{Ending, Exercise, LabError, Options, Program, Submission, Task};
use crate::progress::Progress;
use crate::raster::{Circle, Line, Pixel};

/// The first three ask only for the first octant. The level and diagonal ones are exact under any rounding,
/// and so fix a shift and a scale.
const LINES: [[i32; 4]; 5] =
    [[20, 70, 61, 85], [73, 12, 125, 43], [7, 33, 42, 40], [50, 100, 110, 100], [60, 55, 90, 85]];
const OTHER_OCTANTS: [[i32; 4]; 4] = [[10, 12, 15, 23], [10, 22, 21, 17], [30, 25, 19, 20], [25, 30, 20, 19]];
const CIRCLES: [[i32; 3]; 3] = [[50, 110, 41], [190, 70, 55], [120, 230, 48]];
/// A file of many small functions is not tried for ever.
const MOST_CALLS: usize = 60;

fn lines(numbers: &[[i32; 4]]) -> Vec<Task> {
    numbers.iter().map(|&[x0, y0, x1, y1]| Task::Line(Line::whole(x0, y0, x1, y1))).collect()
}

fn probes(exercise: Exercise) -> Vec<Task> {
    let circles = CIRCLES.map(|[x, y, radius]| Task::Circle(Circle { centre: Pixel::new(x, y), radius }));
    if exercise == Exercise::Circle { circles.into() } else { lines(&LINES) }
}

/// One way of calling the program, and what came of it.
pub struct Trial {
    pub plain: Reading,
    pub attempts: Vec<Attempt>,
}

pub struct Prober<'a> {
    pub program: &'a Program,
    pub submission: &'a Submission,
    pub options: &'a Options,
    pub progress: &'a Progress,
}

impl Prober<'_> {
    /// The understanding, or a sentence on what to change.
    pub fn understand(&self, entries: &[Entry]) -> Result<Result<Understanding, String>, LabError> {
        let source = String::from_utf8_lossy(&self.submission.source).to_lowercase();
        let (mut found, mut trials) = (Vec::<Reading>::new(), Vec::new());
        for plain in self.ways(entries, &source).into_iter().take(MOST_CALLS) {
            if found.iter().all(|known| known.entry != plain.entry) {
                let attempts = self.call(&plain, &probes(plain.exercise))?;
                found.extend(best_reading(&plain, &attempts));
                trials.push(Trial { plain, attempts });
            }
        }
        for trial in if found.is_empty() { &trials[..] } else { &[] } {
            if found.iter().all(|known| known.entry != trial.plain.entry) {
                found.extend(self.rescaled(trial)?);
            }
        }
        let begun = trials.iter().find(|trial| found.is_empty() && is_a_circle_begun(&trial.plain, &trial.attempts));
        found.extend(begun.map(|trial| trial.plain.clone()));
        let Some(mut understanding) = self.choose(found)? else {
            return Ok(Err(refusal::reason(&source, &trials, self.options)));
        };
        understanding.is_input_unanswered =
            understanding.readings[0].entry != Entry::Input && trials.iter().any(|it| it.plain.entry == Entry::Input);
        for reading in &mut understanding.readings {
            if !self.learn_other_layouts(reading)? {
                return Ok(Err(refusal::SEVERAL_LAYOUTS.to_owned()));
            }
        }
        Ok(Ok(understanding))
    }

    fn call(&self, reading: &Reading, tasks: &[Task]) -> Result<Vec<Attempt>, LabError> {
        reading.call(self.program, tasks, self.progress)
    }

    /// Each entry with each order of its numbers that the options allow, the likeliest first.
    fn ways(&self, entries: &[Entry], source: &str) -> Vec<Reading> {
        let Options { exercise, function, order, .. } = self.options;
        let is_wanted = |entry: &Entry, order: &Order| match entry {
            Entry::Input => function.is_none() && refusal::reads_input(source),
            Entry::Function { name, numbers } => {
                *numbers == order.0.len() && function.as_ref().is_none_or(|it| it == name)
            }
        };
        let mut usual =
            Vec::from([vec![0, 1, 2, 3], vec![0, 2, 1, 3], vec![0, 1, 2], vec![2, 0, 1], vec![2]].map(Order));
        usual.retain(|order| exercise.is_none_or(|exercise| (exercise == Exercise::Circle) == order.is_for_circles()));
        let orders = order.clone().map_or(usual, |order| vec![order]);
        let mut ways = Vec::new();
        for (index, entry) in entries.iter().enumerate() {
            for order in orders.iter().filter(|order| is_wanted(entry, order)) {
                let exercise = match exercise.filter(|it| *it != Exercise::Circle) {
                    _ if order.is_for_circles() => Exercise::Circle,
                    given => given.unwrap_or_else(|| line_exercise(entry, self.submission, source)),
                };
                ways.push(Reading::plain(exercise, index, entry.clone(), order.clone()));
            }
        }
        ways
    }

    /// For a program that plots on a coarser or a finer grid than it is given. The last probe shows which.
    fn rescaled(&self, Trial { plain, attempts }: &Trial) -> Result<Option<Reading>, LabError> {
        let tasks = probes(plain.exercise);
        let Some(last) = attempts.get(tasks.len() - 1).filter(|it| !it.pixels.is_empty()) else { return Ok(None) };
        let lens = scale::lens(&last.pixels);
        let magnified = self.call(&Reading { scales: [lens; 2], ..plain.clone() }, &[last.task])?;
        let scales = magnified.first().and_then(|attempt| scale::estimate(&attempt.pixels, lens));
        let Some(scales) = scales.filter(|scales| *scales != Scale::NONE) else { return Ok(None) };
        let scaled = Reading { scales, ..plain.clone() };
        Ok(best_reading(&scaled, &self.call(&scaled, &tasks)?))
    }

    /// Each branch of a program may print in its own way. Says whether all of them could be read.
    fn learn_other_layouts(&self, reading: &mut Reading) -> Result<bool, LabError> {
        /// Of the 12 that each of these lines has.
        const MOST_OF_A_LINE: usize = 8;
        if reading.printed.is_empty() || reading.order.is_for_circles() {
            return Ok(true);
        }
        for attempt in self.call(reading, &lines(&OTHER_OCTANTS))? {
            let has_a_line = |reading: &Reading| as_set(reading.points(&attempt)).len() >= MOST_OF_A_LINE;
            if attempt.ending != Ending::Returned || as_set(reading.points(&attempt)).len() > 2 {
                continue;
            }
            let with = |layout| Reading { printed: [&reading.printed[..], &[layout]].concat(), ..reading.clone() };
            let score = |reading: &Reading| score(reading, std::slice::from_ref(&attempt));
            match Layout::candidates(&attempt.printed).into_iter().map(with).filter(has_a_line).max_by_key(score) {
                Some(best) if 2 * score(&best) < MOST_OF_A_LINE => return Ok(false),
                Some(best) => *reading = best,
                None => {}
            }
        }
        Ok(true)
    }

    /// The whole program is what the student handed in. Among functions, the one that does most is not a helper
    /// of another, and nor is one that is named for the algorithm of another exercise.
    fn choose(&self, mut found: Vec<Reading>) -> Result<Option<Understanding>, LabError> {
        if found.len() == 1 || found.first().is_some_and(|reading| reading.entry == Entry::Input) {
            return Ok(Some(Understanding { readings: vec![found.swap_remove(0)], ..Understanding::default() }));
        }
        let mut ranked = Vec::new();
        for reading in found {
            let is_asked = self.options.exercise.is_some_and(|it| reading.entry.is_named(&[it.id()]));
            let is_circle = reading.order.is_for_circles();
            let circle = Task::Circle(Circle { centre: Pixel::new(50, 60), radius: 20 });
            let score =
                score(&reading, &self.call(&reading, &if is_circle { vec![circle] } else { lines(&OTHER_OCTANTS) })?);
            ranked.push(((is_asked, !is_circle, score, reading.order.0.len()), reading));
        }
        ranked.sort_by_key(|(rank, _)| *rank);
        let (mut readings, mut unchecked) = (Vec::<Reading>::new(), Vec::new());
        let is_an_algorithm = |reading: &Reading| reading.entry.is_named(&["dda", "bres", "mid"]);
        for (_, reading) in ranked.into_iter().rev() {
            let is_another = |known: &Reading| known.exercise != reading.exercise && is_an_algorithm(&reading);
            match &reading.entry {
                _ if readings.iter().all(is_another) => readings.push(reading),
                Entry::Function { name, .. } => unchecked.push(name.clone()),
                Entry::Input => {}
            }
        }
        readings.sort_by_key(|reading| reading.exercise as u8);
        Ok((!readings.is_empty()).then_some(Understanding { readings, unchecked, ..Understanding::default() }))
    }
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
    let doubles = ["2*", "*2", "<<1"].iter().any(|sign| code.contains(sign));
    let divides = code.replace("//", "").replace("/*", "").replace("*/", "").replace("/2", "").contains('/');
    let fallback = if divides && !doubles { Exercise::Dda } else { Exercise::Bres };
    let by_name = function.or_else(|| named(&submission.file_name.to_lowercase())).or_else(|| named(source));
    by_name.filter(|_| code.contains('/') || !doubles).unwrap_or(fallback)
}
