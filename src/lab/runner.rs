//! Runs a student's function on many cases, within limits of time and output.
//!
//! The harness answers on the same stream as the student's own printing, in rows that start with
//! [`MARK`], so each print is known to belong to one case.

use std::io::Write as _;
use std::time::{Duration, Instant};

use super::process::{Event, Process, describe, printable};
use super::{Exercise, Group, LabError, Program, Task, at};
use crate::progress::Progress;
use crate::raster::{Octant, Pixel};

const MARK: &[u8] = b"\x1elinelab ";
/// With fewer cases than this, a harness holds nothing back.
const FEW: usize = 50;
const MEMORY_MIB: u32 = 2048;
const START_LIMIT: Duration = Duration::from_secs(5);
const TOTAL_LIMIT: Duration = Duration::from_secs(30);
/// For one case. Once a program is known to hang, it gets less patience.
const CASE_LIMIT: Duration = Duration::from_millis(1500);
const IMPATIENT_CASE_LIMIT: Duration = Duration::from_millis(300);
/// How much of a case's printing is kept.
pub const KEPT_BYTES: usize = 2048;

pub fn pixel_limit(task: Task) -> usize {
    1000 + 8 * task.size() as usize
}

/// For a case's printing and its answer together.
fn byte_limit(task: Task) -> usize {
    (1 << 20) + 1024 * task.size() as usize
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ending {
    Returned,
    /// There is no such function.
    Absent,
    /// The code outside any function did not finish, with what it did instead.
    NotLoaded(Box<Self>),
    /// With what went wrong.
    Crashed(String),
    TooSlow,
    TooManyPixels,
    TooMuchPrinting,
}

impl Ending {
    /// What the function did, if it did not return.
    pub fn trouble(&self) -> Option<String> {
        match self {
            Self::Returned => None,
            Self::Absent => Some("was not found".to_owned()),
            Self::NotLoaded(ending) => {
                Some(format!("was never called, since the code outside any function {}", ending.trouble()?))
            }
            Self::Crashed(reason) => Some(format!("crashed: {reason}")),
            Self::TooSlow => Some("ran out of time, and was stopped".to_owned()),
            Self::TooManyPixels => Some("kept drawing pixels, and was stopped".to_owned()),
            Self::TooMuchPrinting => Some("kept printing, and was stopped".to_owned()),
        }
    }
}

/// What one call did.
#[derive(Clone, Debug)]
pub struct Attempt {
    pub task: Task,
    /// In the order drawn.
    pub pixels: Vec<Pixel>,
    pub printed: String,
    pub ending: Ending,
}

/// How to talk to a harness.
pub struct Protocol<'a> {
    /// The row that asks for a task.
    pub request: &'a dyn Fn(Task) -> String,
    /// How much of a case's printing is kept.
    pub kept_bytes: usize,
}

/// Calls `exercise` on each task, or whatever an ordinary program has in its place.
pub fn draw(
    program: &Program,
    exercise: Exercise,
    tasks: &[Task],
    progress: &Progress,
) -> Result<Vec<Attempt>, LabError> {
    if let Some(understanding) = &program.understanding {
        return understanding.reading(exercise).draw(program, tasks, progress);
    }
    let request = |task: Task| {
        let numbers = task.numbers();
        let [a, b, c, d] = [0, 1, 2, 3].map(|index| numbers.get(index).copied().unwrap_or(0));
        format!("{} {a} {b} {c} {d} {}\n", exercise.id(), pixel_limit(task))
    };
    run(program, &Protocol { request: &request, kept_bytes: KEPT_BYTES }, tasks, progress)
}

/// Asks for each task, in order. After a call that does not return, the rest of its group is
/// skipped, and the others go on in a new process.
pub fn run(
    program: &Program,
    protocol: &Protocol,
    tasks: &[Task],
    progress: &Progress,
) -> Result<Vec<Attempt>, LabError> {
    let mut run =
        Run { program, protocol, progress, attempts: Vec::new(), start: Instant::now(), case_limit: CASE_LIMIT };
    let mut waiting = tasks.to_vec();
    while !waiting.is_empty() {
        let before = run.attempts.len();
        let has_started = run.session(&waiting)?;
        waiting.drain(..run.attempts.len() - before);
        let Some(last) = run.attempts.last().filter(|_| has_started && run.start.elapsed() < TOTAL_LIMIT) else {
            break;
        };
        waiting.retain(|task| task.group() != last.task.group() && last.ending != Ending::Absent);
        if last.ending == Ending::TooSlow {
            run.case_limit = IMPATIENT_CASE_LIMIT;
        }
    }
    // A harness that is given only a few cases sends each pixel as it is drawn, and so loses none to a crash or a hang.
    let mut attempts = std::mem::take(&mut run.attempts);
    run.case_limit = IMPATIENT_CASE_LIMIT / 2;
    let is_lost = |attempt: &&mut Attempt| {
        matches!(attempt.ending, Ending::Crashed(_) | Ending::TooSlow | Ending::TooMuchPrinting)
    };
    for attempt in attempts.iter_mut().filter(is_lost).filter(|attempt| tasks.len() >= FEW && attempt.task.size() < 100)
    {
        run.session(&[attempt.task])?;
        attempt.pixels = run.attempts.pop().map(|again| again.pixels).unwrap_or_default();
    }
    for task in second_chances(tasks, &attempts) {
        run.session(&[task])?;
    }
    attempts.append(&mut run.attempts);
    Ok(attempts)
}

/// If the first octant was cut short, a few more of its lines, each of another slope. What they draw
/// before they stop may show why.
fn second_chances(tasks: &[Task], attempts: &[Attempt]) -> Vec<Task> {
    const COUNT: usize = 10;
    let is_home = |task: &Task| task.group() == Group::Octant(Octant::ALL[0]);
    let tried: Vec<_> = attempts.iter().filter(|attempt| is_home(&attempt.task)).collect();
    if tasks.len() < FEW || tried.last().is_none_or(|last| last.ending == Ending::Returned || last.pixels.len() < 2) {
        return Vec::new();
    }
    let reach = |task: &Task| [0, 1].map(|axis| task.numbers()[axis + 2] - task.numbers()[axis]);
    let mut rest: Vec<_> = tasks.iter().copied().filter(is_home).skip(tried.len()).collect();
    rest.sort_by_cached_key(reach);
    rest.dedup_by_key(|task| reach(task));
    rest.split_off(rest.len().saturating_sub(COUNT))
}

struct Run<'a> {
    program: &'a Program,
    protocol: &'a Protocol<'a>,
    progress: &'a Progress,
    attempts: Vec<Attempt>,
    start: Instant,
    case_limit: Duration,
}

impl Run<'_> {
    /// One process, until the tasks are done or one does not return. Says whether it got as far as the first.
    fn session(&mut self, tasks: &[Task]) -> Result<bool, LabError> {
        let folder = self.program.folder.path();
        let mut cases = tempfile::NamedTempFile::new_in(folder).map_err(at(folder))?;
        let rows: Vec<_> = tasks.iter().map(|task| (self.protocol.request)(*task)).collect();
        cases.write_all(rows.concat().as_bytes()).map_err(at(folder))?;
        let mut command = self.program.command.clone();
        command.push(cases.path().into());
        command.extend((tasks.len() < FEW).then(|| "unbuffered".into()));
        let mut process = Process::start(&command, folder, MEMORY_MIB).map_err(at(&command[0]))?;

        let (mut stream, mut since, mut has_started) = (Stream::new(self.protocol.kept_bytes), Instant::now(), false);
        for &task in tasks {
            let mut so_far = Vec::new();
            let (pixels, ending) = loop {
                match stream.next_answer().as_deref().map(|answer| answer.split_once(' ').unwrap_or((answer, ""))) {
                    Some(("ready", _)) => (since, has_started) = (Instant::now(), true),
                    Some(("pixels", numbers)) => break (pixels(numbers), Ending::Returned),
                    Some(("drew", numbers)) => so_far.extend(pixels(numbers)),
                    Some(("absent", _)) => break (Vec::new(), Ending::Absent),
                    Some(("flood", numbers)) => break (pixels(numbers), Ending::TooManyPixels),
                    Some((_, reason)) => break (Vec::new(), Ending::Crashed(reason.chars().take(300).collect())),
                    None => {
                        self.progress.check()?;
                        let limit = if has_started {
                            self.case_limit + Duration::from_micros(100) * task.size()
                        } else {
                            START_LIMIT
                        };
                        match process.poll().map_err(at(&command[0]))? {
                            _ if stream.case_bytes > byte_limit(task) => break (Vec::new(), Ending::TooMuchPrinting),
                            Event::Output(bytes) => stream.extend(&bytes),
                            Event::Exited(status) => break (Vec::new(), Ending::Crashed(describe(status))),
                            Event::Quiet => {}
                        }
                        if (since.elapsed() > limit && !stream.has_answer()) || self.start.elapsed() > TOTAL_LIMIT {
                            break (Vec::new(), Ending::TooSlow);
                        }
                    }
                }
            };
            since = Instant::now();
            let ending = if has_started { ending } else { Ending::NotLoaded(ending.into()) };
            let has_returned = ending == Ending::Returned;
            let pixels = if has_returned || !pixels.is_empty() { pixels } else { so_far };
            self.attempts.push(Attempt { task, pixels, printed: stream.take_printed(), ending });
            if !has_returned {
                break;
            }
        }
        Ok(has_started)
    }
}

/// A wild pixel is as wrong at the edge of this range as beyond it, and here no arithmetic overflows.
fn pixels(numbers: &str) -> Vec<Pixel> {
    const REACH: i32 = 1 << 22;
    let numbers: Vec<i32> =
        numbers.split_ascii_whitespace().map(|number| number.parse().unwrap_or(REACH).clamp(-REACH, REACH)).collect();
    numbers.as_chunks().0.iter().map(|&[x, y]| Pixel::new(x, y)).collect()
}

/// A process's output, sorted into the harness's answers and the student's printing.
#[derive(Default)]
struct Stream {
    bytes: Vec<u8>,
    /// How many of `bytes` have been dealt with.
    read: usize,
    printed: Vec<u8>,
    /// How many bytes have come since the last case ended.
    case_bytes: usize,
    kept_bytes: usize,
}

impl Stream {
    fn new(kept_bytes: usize) -> Self {
        Self { kept_bytes, ..Self::default() }
    }
    fn extend(&mut self, bytes: &[u8]) {
        self.bytes.drain(..std::mem::take(&mut self.read));
        self.bytes.extend(bytes);
        self.case_bytes += bytes.len();
    }

    /// Moves past any printing, to the start of an answer or of what may turn out to be one.
    fn skip_printing(&mut self) {
        let rest = &self.bytes[self.read..];
        let could_be_mark = |start: &usize| rest[*start..].iter().zip(MARK).all(|(byte, mark)| byte == mark);
        let length = (0..rest.len()).find(could_be_mark).unwrap_or(rest.len());
        self.printed.extend(rest[..length].iter().take(self.kept_bytes.saturating_sub(self.printed.len())));
        self.read += length;
    }

    fn has_answer(&mut self) -> bool {
        self.skip_printing();
        self.bytes[self.read..].contains(&b'\n')
    }

    fn next_answer(&mut self) -> Option<String> {
        self.skip_printing();
        let rest = &self.bytes[self.read..];
        let length = rest.iter().position(|byte| *byte == b'\n')?;
        self.read += length + 1;
        Some(printable(&rest[MARK.len()..length]))
    }

    fn take_printed(&mut self) -> String {
        self.case_bytes = 0;
        let cut = if self.printed.len() == self.kept_bytes { "…" } else { "" };
        printable(&std::mem::take(&mut self.printed)) + cut
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn answers_are_found_however_the_output_is_cut_up() {
        let output = b"no line end\x1elinelab pixels 1 2\n\x1e\x1elin\n\xff\x1elinelab pixels 3 4\n";
        for size in 1..output.len() {
            let (mut stream, mut found) = (Stream::new(KEPT_BYTES), Vec::new());
            for chunk in output.chunks(size) {
                stream.extend(chunk);
                while let Some(answer) = stream.next_answer() {
                    found.extend([stream.take_printed(), answer]);
                }
            }
            assert_eq!(found, ["no line end", "pixels 1 2", "lin\n\u{fffd}", "pixels 3 4"]);
        }
    }
}
