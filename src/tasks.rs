//! Runs long tasks, with or without threads.
//!
//! A long task is an `async` function that calls [`yield_now`] regularly. On the desktop, each task has its
//! own thread and never pauses. A browser has one thread, so the tasks take turns in short time slices.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::pin::{Pin, pin};
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use web_time::Instant;

pub const IN_BROWSER: bool = cfg!(target_family = "wasm");

pub type Later<'a, T> = Pin<Box<dyn Future<Output = T> + 'a>>;

thread_local! {
    static WAITING: RefCell<VecDeque<Later<'static, ()>>> = RefCell::default();
    static HAS_PAUSED: Cell<bool> = const { Cell::new(false) };
    static SLICE_END: Cell<Option<Instant>> = const { Cell::new(None) };
}

/// Runs `work` to completion on this thread.
pub fn block_on<T>(work: impl Future<Output = T>) -> T {
    let mut work = pin!(work);
    loop {
        if let Poll::Ready(result) = work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return result;
        }
    }
}

pub fn spawn(work: impl AsyncFnOnce() + Send + 'static) {
    if IN_BROWSER { enqueue(work()) } else { drop(std::thread::spawn(move || block_on(work()))) }
}

fn enqueue(work: impl Future<Output = ()> + 'static) {
    WAITING.with_borrow_mut(|waiting| waiting.push_back(Box::pin(work)));
}

/// Runs both tasks, in parallel if there are threads. `here` always runs on this thread.
pub async fn together<A, B: Send>(here: impl AsyncFnOnce() -> A, anywhere: impl AsyncFnOnce() -> B + Send) -> (A, B) {
    if IN_BROWSER {
        return (here().await, anywhere().await);
    }
    std::thread::scope(|scope| {
        let other = scope.spawn(|| block_on(anywhere()));
        (block_on(here()), other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}

/// Runs `work` on each item, in parallel if there are threads.
pub async fn for_each<A: Send, B: Send>(items: Vec<A>, work: &(impl AsyncFn(A) -> B + Sync)) -> Vec<B> {
    if IN_BROWSER {
        let mut results = Vec::new();
        for item in items {
            results.push(work(item).await);
        }
        return results;
    }
    std::thread::scope(|scope| {
        let threads: Vec<_> = items.into_iter().map(|item| scope.spawn(move || block_on(work(item)))).collect();
        threads
            .into_iter()
            .map(|thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .collect()
    })
}

/// Lets a browser handle its events. A task calls this while it waits for an event.
pub async fn pause() {
    let mut is_due = IN_BROWSER;
    HAS_PAUSED.set(true);
    std::future::poll_fn(|_| if std::mem::take(&mut is_due) { Poll::Pending } else { Poll::Ready(()) }).await;
}

fn is_slice_over() -> bool {
    SLICE_END.get().is_some_and(|end| Instant::now() >= end)
}

/// Pauses the task if it is running in a time slice that has ended.
pub async fn yield_now() {
    let mut is_due = is_slice_over();
    std::future::poll_fn(|_| if std::mem::take(&mut is_due) { Poll::Pending } else { Poll::Ready(()) }).await;
}

/// The work that remains after a time slice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remaining {
    Nothing,
    /// Every remaining task is waiting for an event.
    Waiting,
    Work,
}

/// Runs the waiting tasks in turn, for about `slice` in total.
#[cfg_attr(not(any(test, target_family = "wasm")), expect(dead_code, reason = "the desktop has threads"))]
pub fn run_for(slice: Duration) -> Remaining {
    SLICE_END.set(Some(Instant::now() + slice));
    let mut paused = 0;
    while paused < WAITING.with_borrow(VecDeque::len)
        && let Some(mut work) = WAITING.with_borrow_mut(VecDeque::pop_front)
    {
        HAS_PAUSED.set(false);
        if work.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending() {
            WAITING.with_borrow_mut(|waiting| waiting.push_back(work));
            if !HAS_PAUSED.get() {
                break;
            }
            paused += 1;
        }
    }
    SLICE_END.set(None);
    match WAITING.with_borrow(VecDeque::len) {
        0 => Remaining::Nothing,
        count if count <= paused => Remaining::Waiting,
        _ => Remaining::Work,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn work_in_slices_takes_turns() {
        let (log, order) = std::sync::mpsc::channel();
        for (name, log) in [('a', log.clone()), ('b', log)] {
            enqueue(async move {
                log.send(name).unwrap();
                yield_now().await;
                log.send(name).unwrap();
            });
        }
        assert_eq!(run_for(Duration::ZERO), Remaining::Work);
        while run_for(Duration::ZERO) != Remaining::Nothing {}
        assert_eq!(order.iter().collect::<String>(), "abab");
    }
}
