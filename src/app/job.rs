//! Work on other threads.

use std::sync::mpsc::{Receiver, TryRecvError, channel};
use std::time::{Duration, Instant};

use crate::progress::Progress;

/// One piece of work on a thread of its own. Dropping it cancels it.
pub struct Job<T> {
    pub progress: Progress,
    result: Receiver<T>,
    started: Instant,
}

impl<T: Send + 'static> Job<T> {
    pub fn start(context: &egui::Context, work: impl FnOnce(&Progress) -> T + Send + 'static) -> Self {
        let (sender, result) = channel();
        let progress = Progress::default();
        let (context, for_worker) = (context.clone(), progress.clone());
        std::thread::spawn(move || {
            // Nobody is listening if the job was dropped.
            sender.send(work(&for_worker)).ok();
            context.request_repaint();
        });
        Self { progress, result, started: Instant::now() }
    }

    /// The result of the job in `slot`, which is then emptied, if it has finished.
    pub fn finish(slot: &mut Option<Self>, context: &egui::Context) -> Option<T> {
        let result = slot.as_ref()?.result.try_recv();
        if matches!(result, Err(TryRecvError::Empty)) {
            context.request_repaint_after(Duration::from_millis(150));
        } else {
            *slot = None;
        }
        result.ok()
    }

    /// Has it run for long enough to be worth showing, or cancelling?
    pub fn is_slow(&self) -> bool {
        self.started.elapsed() > Duration::from_millis(250)
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}

/// Keeps a result up with its input, one job at a time.
pub struct Follower<Input, T> {
    /// What the running job, or else the last result, is for.
    input: Option<Input>,
    job: Option<Job<T>>,
}

impl<Input, T> Default for Follower<Input, T> {
    fn default() -> Self {
        Self { input: None, job: None }
    }
}

impl<Input: Clone + PartialEq + Send + 'static, T: Send + 'static> Follower<Input, T> {
    /// Returns a newer result than the last, if there is one.
    ///
    /// When `input` has changed, `at_once` may give the result; otherwise `work` starts on a thread.
    /// A quick job for an older input is left to finish, so that a drag still shows something.
    pub fn follow(
        &mut self,
        context: &egui::Context,
        input: &Input,
        at_once: impl FnOnce(&Input) -> Option<T>,
        work: impl FnOnce(Input, &Progress) -> T + Send + 'static,
    ) -> Option<T> {
        let finished = Job::finish(&mut self.job, context);
        let is_current = self.input.as_ref() == Some(input);
        if !is_current && self.job.as_ref().is_some_and(|job| !job.is_slow()) {
            return None;
        }
        // Even an equal input is kept, since sharing its parts is what makes the next comparison quick.
        self.input = Some(input.clone());
        if is_current {
            return finished;
        }
        let (result, input) = (at_once(input), input.clone());
        self.job = result.is_none().then(|| Job::start(context, move |progress| work(input, progress)));
        result.or(finished)
    }

    pub fn job(&self) -> Option<&Job<T>> {
        self.job.as_ref()
    }
}
