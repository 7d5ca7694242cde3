//! Lets one thread watch and cancel a long task on another thread.

use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};

/// The work was cancelled.
#[derive(Debug, thiserror::Error)]
#[error("cancelled")]
pub struct Cancelled;

/// A handle shared by the worker and its watcher.
#[derive(Clone, Default)]
pub struct Progress(Arc<Shared>);

#[derive(Default)]
struct Shared {
    task: Mutex<&'static str>,
    fraction_bits: AtomicU32,
    cancelled: Arc<AtomicBool>,
}

impl Progress {
    /// A handle for a parallel task. That task is cancelled together with this one, but its progress is not shown.
    pub fn alongside(&self) -> Self {
        Self(Arc::new(Shared { cancelled: self.0.cancelled.clone(), ..Shared::default() }))
    }

    /// Names the part of the work that is starting.
    pub fn begin(&self, task: &'static str) {
        *self.0.task.lock().unwrap_or_else(PoisonError::into_inner) = task;
        self.0.fraction_bits.store(0, Relaxed);
    }

    /// Reports how far the current task is, and fails if the work has been cancelled.
    pub fn advance(&self, done: usize, total: usize) -> Result<(), Cancelled> {
        self.0.fraction_bits.store((done as f32 / total.max(1) as f32).to_bits(), Relaxed);
        self.check()
    }

    /// Like [`Self::advance`], but first lets other tasks run.
    pub async fn step(&self, done: usize, total: usize) -> Result<(), Cancelled> {
        crate::tasks::yield_now().await;
        self.advance(done, total)
    }

    pub fn check(&self) -> Result<(), Cancelled> {
        if self.0.cancelled.load(Relaxed) { Err(Cancelled) } else { Ok(()) }
    }

    pub fn cancel(&self) {
        self.0.cancelled.store(true, Relaxed);
    }

    pub fn task(&self) -> &'static str {
        *self.0.task.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn fraction(&self) -> f32 {
        f32::from_bits(self.0.fraction_bits.load(Relaxed))
    }
}
