//! A student's folder, which is read again each time that they save.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use crate::lab::{Exercise, LabError, Options, Submission};

/// A student's work, and how to check it.
#[derive(Clone)]
pub struct Watched {
    pub path: PathBuf,
    /// The function to show first.
    pub first: Exercise,
    pub options: Options,
}

pub struct Watcher {
    path: PathBuf,
    has_changed: Arc<AtomicBool>,
}

impl Watcher {
    /// Reads the files several times per second. We do not use the system's file notifications, because on NFS and on
    /// WSL's Windows drives they report no changes and no error.
    pub fn new(context: &egui::Context, path: PathBuf) -> Self {
        let has_changed = Arc::new(AtomicBool::new(true));
        let (context, watched, flag) = (context.clone(), path.clone(), Arc::downgrade(&has_changed));
        let mut known = Submission::read(&path).ok();
        std::thread::spawn(move || {
            while let Some(flag) = flag.upgrade() {
                let latest = Submission::read(&watched).ok();
                if latest != known {
                    known = latest;
                    flag.store(true, Ordering::Relaxed);
                    context.request_repaint();
                }
                std::thread::sleep(Duration::from_millis(150));
            }
        });
        Self { path, has_changed }
    }

    /// The work, if it has changed since the last call.
    pub fn changed(&self) -> Option<Result<Submission, LabError>> {
        self.has_changed.swap(false, Ordering::Relaxed).then(|| Submission::read(&self.path))
    }
}
