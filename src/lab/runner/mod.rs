//! Runs a student's code on many cases, within limits of time and output.
//!
//! A [`Runner`] starts the code, and a [`Session`] gives back its output. This file does not know whether that is
//! a new process, or a job in an interpreter that stays alive.

mod decoder;
mod pace;
mod process;
#[cfg(test)]
mod tests;

use std::collections::VecDeque;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use decoder::Decoder;
use pace::Pace;
pub use process::{Folder, Lifetime, ProcessRunner};
use web_time::Instant;

use super::LabError;
use super::protocol::{Channel, Dialect, Ending, Facts, Flush, Message, Position};
use crate::progress::Progress;

/// How much of a case's printing is kept to be shown.
pub const KEPT_BYTES: usize = 2048;

/// The most memory that the code may use.
pub const MEMORY_MIB: u32 = 2048;

/// The cases for one session.
pub struct Batch {
    /// One request on each line.
    pub requests: String,
    /// How long each case may take.
    pub limits: Vec<Duration>,
    pub flush: Flush,
}

pub trait Runner: Send + Sync {
    fn start(&self, batch: &Batch) -> Result<Box<dyn Session>, LabError>;

    fn dialect(&self) -> Dialect {
        Dialect::Harness
    }

    /// The time limit for a case before the code's speed is known. It is set when a user is waiting for the result.
    fn first_limit(&self) -> Option<Duration> {
        None
    }

    /// The extra time for a runner that applies the batch's limits itself.
    fn grace(&self) -> Duration {
        Duration::ZERO
    }
}

/// Code that is running. Dropping the session stops the code, or lets it finish in the background.
pub trait Session {
    /// Waits for no more than a moment.
    fn poll(&mut self) -> Result<Event, LabError>;

    /// Stops the code at once, because it has passed its time limit.
    fn kill(&mut self) {}

    /// Says that every case has been answered, so the runner may use the same code for its next session.
    fn finish(self: Box<Self>) {}
}

pub enum Event {
    Output(Vec<u8>),
    /// Output that is never a message.
    Printed(Vec<u8>),
    Quiet,
    /// The code has not started yet, so its time does not count.
    Waiting,
    /// There will be no more output. A case that is running ends in this way.
    Stopped(Ending),
}

#[derive(Clone, Debug)]
pub struct Case {
    /// One line, without its end.
    pub request: String,
    /// After a case does not return, the rest of its group is skipped.
    pub group: usize,
    /// About how many pixels it should draw.
    pub size: u32,
}

/// The most pixels that a case of this size may draw.
pub fn pixel_limit(size: u32) -> usize {
    1000 + 8 * size as usize
}

/// What one case did.
#[derive(Clone, Debug, Default)]
pub struct Answer {
    /// The points, in the order that they were drawn.
    pub plotted: Vec<Position>,
    pub channels: Vec<(Channel, Vec<Position>)>,
    pub facts: Facts,
    pub json: Option<String>,
    pub printed: String,
    pub ending: Ending,
}

pub enum Reply {
    Answered(Box<Answer>),
    /// An earlier case of its group did not return.
    Skipped,
    /// The code is too slow for every case to be tried.
    LeftOut,
}

impl Reply {
    pub fn answer(self) -> Option<Answer> {
        if let Self::Answered(answer) = self { Some(*answer) } else { None }
    }
}

/// Code that is ready to run, and what is known of its speed.
pub struct Executable {
    runner: Box<dyn Runner>,
    pace: Mutex<Pace>,
    kept_bytes: usize,
}

impl Executable {
    pub fn new(runner: Box<dyn Runner>, kept_bytes: usize) -> Self {
        Self { pace: Mutex::new(Pace::new(runner.first_limit())), runner, kept_bytes }
    }

    /// This is another build of the same code, so it need not be given a long time to hang again.
    pub fn with_pace_of(self, other: &Self) -> Self {
        Self { pace: Mutex::new(other.pace().clone()), ..self }
    }

    pub fn dialect(&self) -> Dialect {
        self.runner.dialect()
    }

    fn pace(&self) -> MutexGuard<'_, Pace> {
        self.pace.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Gives a reply for each case, in order.
    pub async fn run(&self, cases: &[Case], flush: Flush, progress: &Progress) -> Result<Vec<Reply>, LabError> {
        let mut run = CaseQueue {
            executable: self,
            cases,
            flush,
            progress,
            replies: cases.iter().map(|_| Reply::Skipped).collect(),
            waiting: (0..cases.len()).collect(),
            batch: cases.len(),
            budget: pace::Budget::new(),
        };
        while !run.waiting.is_empty() {
            run.next_session().await?;
        }
        Ok(run.replies)
    }
}

struct CaseQueue<'a> {
    executable: &'a Executable,
    cases: &'a [Case],
    flush: Flush,
    progress: &'a Progress,
    replies: Vec<Reply>,
    /// The indices in `cases` of the cases that have not run yet.
    waiting: VecDeque<usize>,
    /// The most cases to give to one session.
    batch: usize,
    budget: pace::Budget,
}

impl<'a> CaseQueue<'a> {
    /// Starts the code once, and takes answers from it for as long as they are useful.
    async fn next_session(&mut self) -> Result<(), LabError> {
        let batch: Vec<usize> = self.waiting.iter().copied().take(self.batch).collect();
        let mut reader = self.start(&batch, self.flush)?;
        let mut may_have_exited = false;
        for &index in &batch {
            if self.waiting.front() != Some(&index) {
                return Ok(());
            }
            crate::tasks::yield_now().await;
            let mut answer = reader.answer(&self.cases[index]).await?;
            if may_have_exited && reader.has_exited {
                return Ok(());
            }
            self.waiting.pop_front();
            self.budget.count(&answer.ending, reader.last_time);
            let is_over = reader.is_over;
            if batch.len() > 1 && self.may_be_incomplete(&self.cases[index], &answer) {
                drop(reader);
                answer = self.try_alone(index, answer, batch.len()).await?;
                self.record(index, answer);
                return Ok(());
            }
            may_have_exited = answer.ending != Ending::Returned;
            self.record(index, answer);
            if is_over {
                return Ok(());
            }
        }
        reader.finish();
        self.batch = self.batch.saturating_mul(2);
        Ok(())
    }

    fn start(&self, batch: &[usize], flush: Flush) -> Result<SessionReader<'a>, LabError> {
        let requests: String = batch.iter().flat_map(|index| [&self.cases[*index].request, "\n"]).collect();
        let limits = batch.iter().map(|index| self.executable.pace().case_limit(&self.cases[*index])).collect();
        let Executable { runner, kept_bytes, .. } = self.executable;
        Ok(SessionReader {
            executable: self.executable,
            progress: self.progress,
            session: runner.start(&Batch { requests, limits, flush })?,
            decoder: Decoder::new(runner.dialect(), *kept_bytes),
            is_ready: false,
            is_over: false,
            has_exited: false,
            last_time: Duration::ZERO,
        })
    }

    /// Output that was still in a buffer is lost in a crash or a hang.
    fn may_be_incomplete(&self, case: &Case, answer: &Answer) -> bool {
        let is_cut_off = matches!(answer.ending, Ending::Crashed(_) | Ending::TooSlow | Ending::TooMuchPrinting);
        is_cut_off
            && match self.executable.runner.dialect() {
                Dialect::Plain => true,
                Dialect::Harness => self.flush == Flush::EachCase && case.size < 100 && answer.plotted.is_empty(),
            }
    }

    /// Runs a case again by itself. This shows what it drew before it stopped, and whether it really caused the
    /// failure.
    async fn try_alone(&mut self, index: usize, first: Answer, batch: usize) -> Result<Answer, LabError> {
        let mut reader = self.start(&[index], Flush::EachPixel)?;
        let second = reader.answer(&self.cases[index]).await?;
        reader.finish();
        if second.ending != Ending::Returned {
            return Ok(Answer { plotted: second.plotted, ..first });
        }
        // A later case stopped the program while this answer was in a buffer. Smaller batches will find that case.
        self.batch = batch / 2;
        Ok(second)
    }

    fn record(&mut self, index: usize, answer: Answer) {
        match answer.ending {
            Ending::Returned => {}
            Ending::Absent | Ending::NotLoaded(_) => self.waiting.clear(),
            _ => self.waiting.retain(|other| self.cases[*other].group != self.cases[index].group),
        }
        self.replies[index] = Reply::Answered(Box::new(answer));
        for left_out in self.budget.thin(&mut self.waiting, self.cases) {
            self.replies[left_out] = Reply::LeftOut;
        }
    }
}

/// Reads the answers of one session.
struct SessionReader<'a> {
    executable: &'a Executable,
    progress: &'a Progress,
    session: Box<dyn Session>,
    decoder: Decoder,
    is_ready: bool,
    /// The session can give no more answers.
    is_over: bool,
    has_exited: bool,
    /// How long the last case took.
    last_time: Duration,
}

impl SessionReader<'_> {
    fn finish(self) {
        if !self.is_over {
            self.session.finish();
        }
    }

    async fn answer(&mut self, case: &Case) -> Result<Answer, LabError> {
        let dialect = self.executable.runner.dialect();
        let (mut answer, mut since) = (Answer::default(), Instant::now());
        answer.ending = loop {
            match self.decoder.next_message() {
                Some(Message::Ready) => (self.is_ready, since) = (true, Instant::now()),
                Some(Message::Drew(points)) => answer.plotted.extend(points),
                Some(Message::Points(channel, points)) => answer.channels.push((channel, points)),
                Some(Message::Fact(fact)) => answer.facts.add(fact),
                Some(Message::Json(text)) => answer.json = Some(text),
                Some(Message::End(ending, points)) => {
                    if !points.is_empty() {
                        answer.plotted = points;
                    }
                    break ending;
                }
                None => {
                    if let Some(ending) = self.wait(case, &mut since).await? {
                        if ending == Ending::TooSlow {
                            self.session.kill();
                        }
                        self.is_over = true;
                        self.decoder.finish();
                        break ending;
                    }
                }
            }
            // A harness counts its own pixels.
            if dialect == Dialect::Plain && answer.plotted.len() > pixel_limit(case.size) {
                self.is_over = true;
                break Ending::TooManyPixels;
            }
        };
        self.last_time = if self.is_ready { since.elapsed() } else { Duration::ZERO };
        if self.is_ready {
            self.executable.pace().count(case, &answer.ending, self.last_time);
        } else if dialect == Dialect::Plain {
            // A plain program does not say when it is ready, so its first case includes the time to start.
            self.executable.pace().count_start(&answer.ending, since.elapsed());
            self.is_ready = true;
        } else {
            answer.ending = Ending::NotLoaded(answer.ending.into());
        }
        Ok(Answer { printed: self.decoder.take_printed(), ..answer })
    }

    /// Waits a moment for more output. Gives an ending if the case cannot go on.
    async fn wait(&mut self, case: &Case, since: &mut Instant) -> Result<Option<Ending>, LabError> {
        self.progress.check()?;
        if self.decoder.printed_bytes() > self.executable.pace().printing_limit(case) {
            return Ok(Some(Ending::TooMuchPrinting));
        }
        let limit = match self.executable.runner.dialect() {
            _ if self.is_ready => self.executable.pace().case_limit(case),
            Dialect::Plain => self.executable.pace().plain_start_limit(case),
            Dialect::Harness => pace::START_LIMIT,
        } + self.executable.runner.grace();
        let waited = since.elapsed();
        match self.session.poll()? {
            Event::Stopped(ending) => {
                self.has_exited = true;
                return Ok(Some(ending));
            }
            Event::Output(bytes) => self.decoder.extend(&bytes),
            Event::Printed(bytes) => self.decoder.print(&bytes),
            Event::Waiting => {
                crate::tasks::pause().await;
                *since = Instant::now();
                return Ok(None);
            }
            Event::Quiet if waited > limit => return Ok(Some(Ending::TooSlow)),
            Event::Quiet => crate::tasks::pause().await,
        }
        // Output that is arriving gets a little longer, because linelab itself may have been kept waiting.
        Ok((waited > 2 * limit).then_some(Ending::TooSlow))
    }
}
