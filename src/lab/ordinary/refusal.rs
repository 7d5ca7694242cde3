//! Why a program was not understood, in one sentence that says only what was seen, and what to change.

use super::Entry;
use super::probe::Trial;
use super::recognise::TELLING;
use crate::lab::judge::as_set;
use crate::lab::{Ending, Options};
use crate::raster::Grid;

const ADVICE: &str =
    "put the loop in a function that takes just x1, y1, x2, y2 (or cx, cy, r) and plots, returns or prints each pixel";
pub const SEVERAL_LAYOUTS: &str =
    "it prints its points differently in some directions; print every point in the same way, with x before y";

/// `source` is in lower case.
pub fn reads_input(source: &str) -> bool {
    ["scanf", "cin", "input", "sys.argv["].iter().any(|word| source.contains(word))
}

/// From what the compiler, or Python, said.
pub fn not_built(messages: &str) -> String {
    let is_error = |row: &&str| ["rror", "undefined"].iter().any(|word| row.contains(word));
    let first = messages.lines().find(is_error).unwrap_or(messages).trim();
    let said = first.split_once("fatal error: ").map_or("", |(_, said)| said);
    // As GCC and Clang put it.
    let header = said.strip_suffix(": No such file or directory").or(said.strip_suffix(" file not found"));
    // Python gives the place on a row of its own.
    let place = messages.split_once("\", line ").and_then(|(_, rest)| rest.lines().next());
    match (header, place) {
        (Some(header), _) => {
            format!(
                "it includes {header}, which linelab has no stand-in for; use graphics.h or GLUT, or print each pixel"
            )
        }
        (None, Some(number)) => format!("Python cannot read it; mend this first: line {number}: {first}"),
        (None, None) => {
            format!("it does not build with linelab's stand-ins for its libraries; mend this first: {first}")
        }
    }
}

pub fn reason(source: &str, trials: &[Trial], options: &Options) -> String {
    let uses_the_mouse = ["glutmousefunc", "mousebuttondown"].iter().any(|word| source.contains(word))
        || source.lines().any(|row| row.contains('=') && row.contains("getmouse"));
    let has_a_menu = reads_input(source) && ["switch", "choice", "option", "menu"].iter().any(|it| source.contains(it));
    let typed = || trials.iter().filter(|trial| trial.plain.entry == Entry::Input);
    // Of each function, only the likeliest order.
    let called = || {
        trials
            .chunk_by(|a, b| a.plain.index == b.plain.index)
            .map(|all| &all[0])
            .filter(|it| it.plain.entry != Entry::Input)
    };
    let stopped = called().find_map(Trial::stopped);
    match &options.function {
        Some(name) if trials.is_empty() => {
            format!("it has no function {name} that takes just those coordinates; {ADVICE}")
        }
        _ if uses_the_mouse => {
            format!("it seems to take its points from the mouse, which nobody clicks here; {ADVICE}")
        }
        _ if source.contains("gl_line") && !source.contains("gl_points") => {
            "it draws lines and no points, so OpenGL chooses the pixels; plot each pixel with GL_POINTS".to_owned()
        }
        _ if has_a_menu && stopped.is_none() => {
            format!("it seems to start with a menu, which nobody answers here; {ADVICE}")
        }
        _ if trials.is_empty() => {
            format!("it reads no input, and has no function that takes just the coordinates; {ADVICE}")
        }
        _ => {
            let has_run = typed().any(|trial| trial.attempts.iter().all(|attempt| attempt.ending == Ending::Returned));
            let seen = typed().find_map(Trial::plotted).or(stopped).or_else(|| called().find_map(Trial::plotted));
            match seen.or_else(|| typed().find_map(Trial::stopped).filter(|_| !has_run)) {
                Some(seen) => format!("{seen}; if that is a mistake mend it, and otherwise {ADVICE}"),
                None => {
                    format!("it plots nothing that linelab records, and prints no line or circle as x then y; {ADVICE}")
                }
            }
        }
    }
}

impl Trial {
    fn given(&self, probe: usize) -> String {
        let numbers = self.attempts[probe].task.numbers();
        let list = self.plain.order.0.iter().map(|place| numbers[*place].to_string()).collect::<Vec<_>>().join(", ");
        match &self.plain.entry {
            Entry::Input => format!("with {list} typed in, it"),
            Entry::Function { name, .. } => format!("given {list}, {name}"),
        }
    }

    fn stopped(&self) -> Option<String> {
        let mut probes = self.attempts.iter().take(TELLING).enumerate();
        probes.find_map(|(probe, attempt)| Some(format!("{} {}", self.given(probe), attempt.ending.trouble()?)))
    }

    fn plotted(&self) -> Option<String> {
        let pixels = as_set(self.attempts.first().filter(|first| first.ending == Ending::Returned)?.pixels.clone());
        let bounds = Grid::around(pixels.iter().copied())?;
        let what = match pixels.len() {
            1 => format!("only {}", bounds.origin),
            count => format!("{count} pixels between {} and {}", bounds.origin, bounds.last()),
        };
        Some(format!(
            "{} plots {what}, which is not that line or circle, even shifted, flipped or scaled",
            self.given(0)
        ))
    }
}
