//! Drawing for worker threads.
//!
//! The window has the only context. A worker sends it a pass and waits; the window draws the pass a
//! batch at a time between events, so that neither a survey nor a million lines freezes it.

use std::sync::Arc;
use std::sync::mpsc::{Receiver, Sender, TryRecvError, channel};

use super::device::ActivePass;
use super::{Driver, DriverInfo, Frame, Gpu, GpuError, Pass};
use crate::progress::{Cancelled, Progress};
use crate::tasks::{self, Later};

struct Request<Work> {
    work: Work,
    progress: Progress,
    reply: Sender<Result<Frame, GpuError>>,
}

/// A [`Driver`] for any thread but the [`Server`]'s.
#[derive(Clone)]
pub struct Remote {
    info: Arc<DriverInfo>,
    requests: Sender<Request<Pass>>,
    wake: Arc<dyn Fn() + Send + Sync>,
}

pub struct Server {
    requests: Receiver<Request<Pass>>,
    active: Option<Request<ActivePass>>,
}

impl Server {
    /// `wake` is called from the worker's thread whenever there is something to [`serve`](Self::serve). A browser has
    /// only one thread, so there `wake` must call `serve` itself.
    pub fn new(gpu: &Gpu, wake: impl Fn() + Send + Sync + 'static) -> (Self, Remote) {
        let (sender, requests) = channel();
        let remote = Remote { info: Arc::new(gpu.info().clone()), requests: sender, wake: Arc::new(wake) };
        (Self { requests, active: None }, remote)
    }

    /// Does a few milliseconds of drawing. Returns whether it drew anything. If it did, there may be more to draw.
    ///
    /// If a reply cannot be sent, its worker has stopped, so the reply is dropped.
    pub fn serve(&mut self, gpu: &Gpu) -> bool {
        // Only one pass runs at a time, because all passes share the window system's framebuffer.
        while self.active.is_none()
            && let Ok(Request { work, progress, reply }) = self.requests.try_recv()
        {
            match gpu.start(work) {
                Ok(work) => self.active = Some(Request { work, progress, reply }),
                Err(error) => drop(reply.send(Err(error))),
            }
        }
        let Some(mut request) = self.active.take() else { return false };
        match gpu.advance(&mut request.work, &request.progress) {
            Ok(true) => self.active = Some(request),
            Ok(false) => drop(request.reply.send(Ok(gpu.finish(request.work)))),
            Err(error) => drop(request.reply.send(Err(error))),
        }
        true
    }
}

impl Driver for Remote {
    fn info(&self) -> &DriverInfo {
        &self.info
    }

    fn draw(&self, pass: Pass, progress: &Progress) -> Result<Frame, GpuError> {
        tasks::block_on(self.draw_later(pass, progress))
    }

    fn draw_later<'a>(&'a self, pass: Pass, progress: &'a Progress) -> Later<'a, Result<Frame, GpuError>> {
        Box::pin(async move {
            let (reply, answer) = channel();
            // These channels close only when the window closes.
            self.requests.send(Request { work: pass, progress: progress.clone(), reply }).map_err(|_| Cancelled)?;
            loop {
                (self.wake)();
                match answer.try_recv() {
                    Err(TryRecvError::Empty) if tasks::IN_BROWSER => tasks::yield_now().await,
                    early => return early.or_else(|_| answer.recv()).map_err(|_| Cancelled)?,
                }
            }
        })
    }
}
