//! Keeps unsaved work, so that closing the window, or losing it, loses nothing.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use web_time::Instant;

use super::job::Queue;
use crate::report::plural;
use crate::scene::files::{self, Work};

/// The newest this many are kept.
const MAX_BACKUPS: usize = 10;
const PAUSE: Duration = Duration::from_secs(1);

/// Work that was left unsaved.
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

/// What came of a piece of background work.
enum BackupEvent {
    Done,
    Failed(String),
    /// All the copying of a piece of work that was replaced is over.
    Left(Backup),
}

pub struct Recovery {
    context: egui::Context,
    folder: Option<PathBuf>,
    /// The newest first.
    pub backups: Vec<Backup>,
    /// The newest leftover has not been offered before.
    pub has_offer: bool,
    /// Where this piece of work goes. Each window, and each scene loaded in it, has its own.
    path: Option<PathBuf>,
    /// The work as it can be had again: from its file, from a built-in lesson, or from `path`.
    safe: Work,
    latest: Work,
    changed: Instant,
    is_urgent: bool,
    /// The last copy was not written, so it is tried again before the work is left.
    has_failed: bool,
    file_jobs: Queue<BackupEvent>,
}

impl Recovery {
    pub fn new(context: &egui::Context, folder: Option<PathBuf>, work: &Work) -> Self {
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

    /// The offer to restore has been taken or turned down. The work stays in the File menu.
    pub fn answer_offer(&mut self) {
        self.has_offer = false;
        if let Some((folder, newest)) = self.folder.as_ref().zip(self.backups.first()) {
            // If this fails, the offer is only made again.
            fs::write(folder.join("answered"), newest.path.to_string_lossy().as_bytes()).ok();
        }
    }

    /// `work` has been saved. Unless it has moved on since, its copy is no longer needed.
    pub fn mark_safe(&mut self, work: &Work) {
        if self.latest != *work {
            return;
        }
        if let Some(path) = self.path.take() {
            self.file_jobs.push(&self.context, async move |_| {
                // If it stays, it is only offered needlessly.
                fs::remove_file(path).ok();
                BackupEvent::Done
            });
        }
        (self.safe, self.has_failed) = (work.clone(), false);
    }

    /// Another scene replaces this work, which is kept as a leftover if it was not saved.
    pub fn start_new_document(&mut self, work: &Work) {
        self.catch_up();
        if let Some(path) = self.path.take() {
            self.file_jobs
                .push(&self.context, async move |_| BackupEvent::Left(Backup { path, time: SystemTime::now() }));
        }
        (self.safe, self.latest, self.has_offer, self.has_failed) = (work.clone(), work.clone(), false, false);
    }

    /// The user has typed some code, so the next copy does not wait for a pause.
    pub fn back_up_soon(&mut self) {
        self.is_urgent = true;
    }

    /// Writes a copy, in the background, once the scene has been left alone for a moment.
    pub fn update(&mut self, work: &Work) -> Result<(), String> {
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

    /// Writes the work's last copy, unless the one before will do.
    fn catch_up(&mut self) {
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
        self.catch_up();
        for event in self.file_jobs.wait() {
            if let BackupEvent::Failed(error) = event {
                eprintln!("linelab: unsaved work could not be backed up: {error}");
            }
        }
    }
}

fn keep(folder: &Path, path: &Path, work: &Work) -> Result<(), String> {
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
