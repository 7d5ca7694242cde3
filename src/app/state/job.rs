//! Work in the background.

use std::collections::VecDeque;
use std::sync::mpsc::{Receiver, TryRecvError, channel};
use std::time::Duration;

use web_time::Instant;

use crate::progress::Progress;

/// One piece of work in the background. Dropping it cancels it.
pub struct Job<T> {
    pub progress: Progress,
    result: Receiver<T>,
    started: Instant,
}

impl<T: Send + 'static> Job<T> {
    pub fn start(context: &egui::Context, work: impl AsyncFnOnce(&Progress) -> T + Send + 'static) -> Self {
        let (sender, result) = channel();
        let progress = Progress::default();
        let (context, for_worker) = (context.clone(), progress.clone());
        crate::tasks::spawn(async move || {
            // Sending fails if the job was dropped. The result is then not needed.
            sender.send(work(&for_worker).await).ok();
            context.request_repaint();
        });
        Self { progress, result, started: Instant::now() }
    }

    /// If the job in `slot` has finished, returns its result and sets `slot` to `None`.
    pub fn finish(slot: &mut Option<Self>, context: &egui::Context) -> Option<T> {
        let result = slot.as_ref()?.result.try_recv();
        if matches!(result, Err(TryRecvError::Empty)) {
            context.request_repaint_after(Duration::from_millis(150));
        } else {
            *slot = None;
        }
        result.ok()
    }

    /// Has the job run for long enough that we should show its progress, or cancel it when its input changes?
    pub fn is_slow(&self) -> bool {
        self.started.elapsed() > Duration::from_millis(250)
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}

/// Jobs that must all finish, one after another in order. Writing files is an example.
pub struct Queue<T> {
    jobs: VecDeque<Job<T>>,
    /// This channel disconnects when the last job ends. The next job waits for that.
    turn: Receiver<()>,
}

impl<T> Default for Queue<T> {
    fn default() -> Self {
        Self { jobs: VecDeque::new(), turn: channel().1 }
    }
}

impl<T: Send + 'static> Queue<T> {
    pub fn push(&mut self, context: &egui::Context, work: impl AsyncFnOnce(&Progress) -> T + Send + 'static) {
        let (running, next_turn) = channel();
        let turn = std::mem::replace(&mut self.turn, next_turn);
        self.jobs.push_back(Job::start(context, async move |progress| {
            let _running = running;
            turn.recv().ok();
            work(progress).await
        }));
    }

    /// The oldest job's result, if it has finished.
    pub fn finish(&mut self, context: &egui::Context) -> Option<T> {
        let mut oldest = self.jobs.pop_front();
        let result = Job::finish(&mut oldest, context);
        match oldest {
            Some(job) => self.jobs.push_front(job),
            None if !self.jobs.is_empty() => context.request_repaint(),
            None => {}
        }
        result
    }

    /// Waits for all the jobs, and returns their results.
    pub fn wait(&mut self) -> Vec<T> {
        self.jobs.drain(..).filter_map(|job| job.result.recv().ok()).collect()
    }

    pub fn running(&self) -> Option<&Job<T>> {
        self.jobs.front()
    }
}

/// Recomputes a result whenever its input changes. It runs one job at a time.
pub struct Follower<Input, T> {
    /// The input of the running job or, if no job is running, of the last result.
    input: Option<Input>,
    job: Option<Job<T>>,
}

impl<Input, T> Default for Follower<Input, T> {
    fn default() -> Self {
        Self { input: None, job: None }
    }
}

impl<Input: Clone + PartialEq + Send + 'static, T: Send + 'static> Follower<Input, T> {
    /// Returns a new result, if one is ready.
    ///
    /// When `input` has changed, `at_once` may compute the result immediately. Otherwise `work` starts on another
    /// thread. A fast job for an older input is allowed to finish, so that the panes still update during a drag.
    pub fn follow(
        &mut self,
        context: &egui::Context,
        input: &Input,
        at_once: impl FnOnce(&Input) -> Option<T>,
        work: impl AsyncFnOnce(Input, &Progress) -> T + Send + 'static,
    ) -> Option<T> {
        let finished = Job::finish(&mut self.job, context);
        let is_current = self.input.as_ref() == Some(input);
        if !is_current && self.job.as_ref().is_some_and(|job| !job.is_slow()) {
            return None;
        }
        // The input is stored even if it is equal. The two then share their data, which makes the next equality test
        // fast.
        self.input = Some(input.clone());
        if is_current {
            return finished;
        }
        let (result, input) = (at_once(input), input.clone());
        self.job = result.is_none().then(|| Job::start(context, async move |progress| work(input, progress).await));
        result.or(finished)
    }

    /// Waits for the running job until `time` after its start, and returns its result. In a browser it does not wait,
    /// because a page cannot block.
    pub fn wait(&mut self, time: Duration) -> Option<T> {
        if crate::tasks::IN_BROWSER {
            return None;
        }
        let job = self.job.as_ref()?;
        let result = job.result.recv_timeout(time.checked_sub(job.started.elapsed())?).ok()?;
        self.job = None;
        Some(result)
    }

    pub fn job(&self) -> Option<&Job<T>> {
        self.job.as_ref()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_queued_job_waits_for_the_one_before_it() {
        let (context, mut queue) = (egui::Context::default(), Queue::default());
        let ((release, held), (log, order)) = (channel(), channel());
        let first_log = log.clone();
        queue.push(&context, async move |_| held.recv().is_ok() && first_log.send("first").is_ok());
        queue.push(&context, async move |_| log.send("second").is_ok());
        assert!(order.recv_timeout(Duration::from_millis(50)).is_err());
        assert_eq!(queue.finish(&context), None);
        release.send(()).unwrap();
        assert_eq!(queue.wait(), [true, true]);
        assert_eq!(order.iter().collect::<Vec<_>>(), ["first", "second"]);
    }
}
