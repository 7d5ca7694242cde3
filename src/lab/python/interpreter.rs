//! A Python interpreter that stays alive, so that running the user's code again takes very little time.
//!
//! `linelab_host.py` is the other half. It does one job at a time, and it stops an endless loop by itself. If it
//! cannot, the interpreter is dropped and a new one is started.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use serde_json::json;
use web_time::Instant;

use super::Files;
use crate::lab::LabError;
use crate::lab::protocol::{Ending, Flush};
use crate::lab::runner::{Batch, Event, Runner, Session};

/// The Python side of the interpreter.
pub const HOST: &str = include_str!("linelab_host.py");
/// The host sends this byte when it is ready for a job.
const FREE: u8 = 4;
/// A case may take this long, and a little more for each pixel.
const CASE_LIMIT: Duration = Duration::from_secs(1);
/// The host gets this long to stop a case, or to finish a job that nobody wants any more.
const GRACE: Duration = Duration::from_secs(2);

/// A running [`HOST`]. Dropping it stops the interpreter.
pub trait Connection: Send {
    fn send(&mut self, job: &str) -> Result<(), LabError>;

    /// Waits for no more than a moment.
    fn poll(&mut self) -> Result<Event, LabError>;
}

pub type Connect = fn() -> Result<Box<dyn Connection>, LabError>;

/// Clones share one interpreter. It starts when it is first needed.
#[derive(Clone)]
pub struct Interpreter(Arc<Mutex<Shared>>);

struct Shared {
    connect: Connect,
    connection: Option<Box<dyn Connection>>,
    state: State,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Starting,
    Free,
    /// A session is reading its output.
    Busy,
    /// The session was dropped at this time, and its job is still running.
    Abandoned(Instant),
}

impl Interpreter {
    pub fn new(connect: Connect) -> Self {
        Self(Arc::new(Mutex::new(Shared { connect, connection: None, state: State::Starting })))
    }

    fn lock(&self) -> MutexGuard<'_, Shared> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Stops a job that nobody wants, if it does not end by itself. Returns whether there still is one.
    pub fn tidy(&self) -> bool {
        let Ok(mut shared) = self.0.try_lock() else { return false };
        matches!(shared.state, State::Abandoned(_)) && shared.get_free().is_ok_and(|is_free| !is_free)
    }

    pub(super) fn runner(&self, files: &Files) -> Box<dyn Runner> {
        let owned = files.iter().map(|(name, text)| ((*name).to_owned(), (*text).to_owned()));
        Box::new(JobRunner { interpreter: self.clone(), main: files[0].0.to_owned(), files: owned.collect() })
    }
}

impl PartialEq for Interpreter {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Interpreter {}

impl fmt::Debug for Interpreter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Interpreter")
    }
}

impl Shared {
    fn disconnect(&mut self) {
        (self.connection, self.state) = (None, State::Starting);
    }

    fn poll(&mut self) -> Result<Event, LabError> {
        let connection = match &mut self.connection {
            Some(connection) => connection,
            none => none.insert((self.connect)()?),
        };
        let mut event = connection.poll();
        match &mut event {
            Ok(Event::Output(bytes)) => {
                if let Some(end) = bytes.iter().position(|byte| *byte == FREE) {
                    bytes.truncate(end);
                    self.state = State::Free;
                }
            }
            Ok(Event::Stopped(_)) | Err(_) => self.disconnect(),
            Ok(_) => {}
        }
        event
    }

    /// Waits a moment for the interpreter to be free. Returns whether it is.
    fn get_free(&mut self) -> Result<bool, LabError> {
        match self.state {
            State::Free | State::Busy => {}
            State::Abandoned(since) => {
                self.poll()?;
                if matches!(self.state, State::Abandoned(_)) && since.elapsed() > GRACE {
                    self.disconnect();
                }
            }
            State::Starting => {
                if let Event::Stopped(ending) = self.poll()? {
                    let trouble = ending.trouble().unwrap_or_default();
                    return Err(LabError::Tool(format!("Python could not start: it {trouble}")));
                }
            }
        }
        Ok(self.state == State::Free)
    }
}

struct JobRunner {
    interpreter: Interpreter,
    main: String,
    files: BTreeMap<String, String>,
}

impl Runner for JobRunner {
    fn start(&self, batch: &Batch) -> Result<Box<dyn Session>, LabError> {
        let limits: Vec<_> = batch.limits.iter().map(Duration::as_secs_f32).collect();
        let job = json!({
            "main": self.main,
            "files": self.files,
            "requests": batch.requests,
            "limits": limits,
            "is_unbuffered": batch.flush == Flush::EachPixel,
        });
        Ok(Box::new(Job { interpreter: self.interpreter.clone(), stage: JobState::Waiting(job.to_string()) }))
    }

    fn first_limit(&self) -> Option<Duration> {
        Some(CASE_LIMIT)
    }

    fn grace(&self) -> Duration {
        GRACE
    }
}

struct Job {
    interpreter: Interpreter,
    stage: JobState,
}

enum JobState {
    /// This is the job's JSON.
    Waiting(String),
    Running,
    Done,
}

impl Session for Job {
    fn poll(&mut self) -> Result<Event, LabError> {
        let mut shared = self.interpreter.lock();
        match &self.stage {
            JobState::Waiting(job) => {
                if shared.get_free()?
                    && let Some(connection) = &mut shared.connection
                {
                    if connection.send(job).is_ok() {
                        (shared.state, self.stage) = (State::Busy, JobState::Running);
                    } else {
                        shared.disconnect();
                    }
                } else if shared.state == State::Busy && !crate::tasks::IN_BROWSER {
                    drop(shared);
                    std::thread::sleep(Duration::from_millis(1));
                }
                Ok(Event::Waiting)
            }
            JobState::Running => {
                let event = shared.poll();
                if shared.state != State::Busy {
                    self.stage = JobState::Done;
                }
                event
            }
            JobState::Done => Ok(Event::Stopped(Ending::exited_normally())),
        }
    }

    fn kill(&mut self) {
        if matches!(std::mem::replace(&mut self.stage, JobState::Done), JobState::Running) {
            self.interpreter.lock().disconnect();
        }
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        if matches!(self.stage, JobState::Running) {
            self.interpreter.lock().state = State::Abandoned(Instant::now());
        }
    }
}
