//! Backs up unsaved work, so that nothing is lost when the window closes or crashes.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use web_time::Instant;

use super::job::Queue;
use crate::report::plural;
use crate::scene::files::{self, Document};

/// The number of backups to keep. Older ones are deleted.
const MAX_BACKUPS: usize = 10;
const PAUSE: Duration = Duration::from_secs(1);

/// A backup of work that was not saved.
pub struct Backup {
    pub path: PathBuf,
    pub time: SystemTime,
}

impl Backup {
    pub fn age(&self) -> String {
        match self.time.elapsed().unwrap_or_default().as_secs() as usize / 60 {
            minutes @ ..120 => plural(minutes, "minute"),
            minutes @ ..2880 => plural(minutes / 60, "hour"),
            minutes => plural(minutes / 1440, "day"),
        }
    }
}

/// The result of a background file job.
enum BackupEvent {
    Done,
    Failed(String),
    /// Another scene replaced this work, and its last backup has been written.
    Left(Backup),
}

pub struct Recovery {
    context: egui::Context,
    folder: Option<PathBuf>,
    /// The backups, with the newest first.
    pub backups: Vec<Backup>,
    /// The window has not yet offered to restore the newest backup.
    pub has_offer: bool,
    /// The backup file for the current work. Each window, and each scene that is loaded in it, has its own file.
    path: Option<PathBuf>,
    /// The latest version that can be restored: from its file, from a built-in lesson, or from `path`.
    safe: Document,
    latest: Document,
    changed: Instant,
    is_urgent: bool,
    /// Writing the last backup failed, so it is tried again before the work is closed.
    has_failed: bool,
    file_jobs: Queue<BackupEvent>,
}

impl Recovery {
    pub fn new(context: &egui::Context, folder: Option<PathBuf>, work: &Document) -> Self {
        let backups = folder.as_deref().map(backups).unwrap_or_default();
        let answered = folder.as_ref().and_then(|folder| fs::read_to_string(folder.join("answered")).ok());
        let has_offer = backups.first().is_some_and(|newest| newest.path.to_str() != answered.as_deref());
        Self {
            context: context.clone(),
            folder,
            backups,
            has_offer,
            path: None,
            safe: work.clone(),
            latest: work.clone(),
            changed: Instant::now(),
            is_urgent: false,
            has_failed: false,
            file_jobs: Queue::default(),
        }
    }

    /// Records that the user has accepted or dismissed the offer to restore. The backup stays in the File menu.
    pub fn answer_offer(&mut self) {
        self.has_offer = false;
        if let Some((folder, newest)) = self.folder.as_ref().zip(self.backups.first()) {
            // If this fails, the only effect is that the offer is shown again.
            fs::write(folder.join("answered"), newest.path.to_string_lossy().as_bytes()).ok();
        }
    }

    /// Records that `work` has been saved. Its backup is deleted, unless the work has changed since then.
    pub fn mark_safe(&mut self, work: &Document) {
        if self.latest != *work {
            return;
        }
        if let Some(path) = self.path.take() {
            self.file_jobs.push(&self.context, async move |_| {
                // If this fails, the only effect is an unnecessary offer to restore the file.
                fs::remove_file(path).ok();
                BackupEvent::Done
            });
        }
        (self.safe, self.has_failed) = (work.clone(), false);
    }

    /// Starts to track `work`, which replaces the current work. If the old work was not saved, its backup is kept.
    pub fn start_new_document(&mut self, work: &Document) {
        self.flush();
        if let Some(path) = self.path.take() {
            self.file_jobs
                .push(&self.context, async move |_| BackupEvent::Left(Backup { path, time: SystemTime::now() }));
        }
        (self.safe, self.latest, self.has_offer, self.has_failed) = (work.clone(), work.clone(), false, false);
    }

    /// Makes the next backup start without the usual delay. This is used when the user has typed code.
    pub fn back_up_soon(&mut self) {
        self.is_urgent = true;
    }

    /// Writes a backup in the background, after the work has not changed for a short time.
    pub fn update(&mut self, work: &Document) -> Result<(), String> {
        if std::mem::replace(&mut self.latest, work.clone()) != *work {
            (self.changed, self.has_offer) = (Instant::now(), false);
        }
        if self.folder.is_none() || self.safe == *work {
            self.safe = work.clone();
        } else if (self.changed.elapsed() < PAUSE && !self.is_urgent) || self.file_jobs.running().is_some() {
            self.context.request_repaint_after(PAUSE);
        } else {
            self.write();
        }
        match self.file_jobs.finish(&self.context) {
            Some(BackupEvent::Failed(error)) => {
                self.has_failed = self.path.is_some();
                return Err(error);
            }
            Some(BackupEvent::Left(backup)) => {
                self.backups.insert(0, backup);
                self.backups.retain(|backup| backup.path.exists());
            }
            Some(BackupEvent::Done) | None => {}
        }
        Ok(())
    }

    /// Writes a final backup, unless the existing one is up to date.
    fn flush(&mut self) {
        if self.safe != self.latest || self.has_failed {
            self.write();
        }
    }

    fn write(&mut self) {
        let Some(folder) = self.folder.clone() else { return };
        let stamp = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_micros();
        let path = self.path.get_or_insert_with(|| folder.join(format!("unsaved-{stamp}.toml"))).clone();
        let work = self.latest.clone();
        (self.safe, self.has_failed, self.is_urgent) = (work.clone(), false, false);
        self.file_jobs.push(&self.context, async move |_| {
            keep(&folder, &path, &work).map_or_else(BackupEvent::Failed, |()| BackupEvent::Done)
        });
    }
}

impl Drop for Recovery {
    fn drop(&mut self) {
        self.flush();
        for event in self.file_jobs.wait() {
            if let BackupEvent::Failed(error) = event {
                eprintln!("linelab: unsaved work could not be backed up: {error}");
            }
        }
    }
}

fn keep(folder: &Path, path: &Path, work: &Document) -> Result<(), String> {
    fs::create_dir_all(folder).map_err(|error| format!("cannot create {}: {error}", folder.display()))?;
    files::save(path, work).map_err(|error| error.to_string())?;
    backups(folder).into_iter().skip(MAX_BACKUPS).for_each(|old| drop(fs::remove_file(old.path)));
    Ok(())
}

fn backups(folder: &Path) -> Vec<Backup> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let entries = entries.filter(|entry| entry.file_name().to_string_lossy().starts_with("unsaved-"));
    let mut backups: Vec<_> = entries
        .filter_map(|entry| Some(Backup { time: entry.metadata().ok()?.modified().ok()?, path: entry.path() }))
        .collect();
    backups.sort_by(|a, b| (b.time, &b.path).cmp(&(a.time, &a.path)));
    backups
}
