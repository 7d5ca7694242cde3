//! Keeps unsaved work, so that closing the window, or losing it, loses nothing.

use std::fs;
use std::path::{Path, PathBuf};
use std::thread::JoinHandle;
use std::time::{Duration, Instant, SystemTime};

use crate::report::plural;
use crate::scene::{Scene, files};

/// The newest this many are kept.
const KEPT: usize = 10;
const PAUSE: Duration = Duration::from_secs(1);

/// Where this system keeps a program's state.
pub fn state_folder() -> Option<PathBuf> {
    let variable = |name| std::env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let below_home = if cfg!(target_vendor = "apple") { "Library/Application Support" } else { ".local/state" };
    let base = variable("XDG_STATE_HOME")
        .or_else(|| variable("LOCALAPPDATA"))
        .or_else(|| Some(variable("HOME")?.join(below_home)));
    Some(base?.join("linelab"))
}

/// Work that was left unsaved.
pub struct Leftover {
    pub path: PathBuf,
    pub time: SystemTime,
}

impl Leftover {
    pub fn age(&self) -> String {
        match self.time.elapsed().unwrap_or_default().as_secs() as usize / 60 {
            minutes @ ..120 => plural(minutes, "minute"),
            minutes @ ..2880 => plural(minutes / 60, "hour"),
            minutes => plural(minutes / 1440, "day"),
        }
    }
}

pub struct Recovery {
    folder: Option<PathBuf>,
    /// The newest first.
    pub leftovers: Vec<Leftover>,
    /// The newest leftover has not been offered before.
    pub has_offer: bool,
    /// Where this piece of work goes. Each window, and each scene loaded in it, has its own.
    path: Option<PathBuf>,
    /// The scene as it can be had again: from its file, from an example, or from `path`.
    safe: Scene,
    latest: Scene,
    changed: Instant,
    writer: Option<JoinHandle<Result<(), String>>>,
}

impl Recovery {
    pub fn new(folder: Option<PathBuf>, scene: &Scene) -> Self {
        let leftovers = folder.as_deref().map(leftovers).unwrap_or_default();
        let answered = folder.as_ref().and_then(|folder| fs::read_to_string(folder.join("answered")).ok());
        let has_offer = leftovers.first().is_some_and(|newest| newest.path.to_str() != answered.as_deref());
        Self {
            folder,
            leftovers,
            has_offer,
            path: None,
            safe: scene.clone(),
            latest: scene.clone(),
            changed: Instant::now(),
            writer: None,
        }
    }

    /// The offer to restore has been taken or turned down. The work stays in the File menu.
    pub fn answer_offer(&mut self) {
        self.has_offer = false;
        if let Some((folder, newest)) = self.folder.as_ref().zip(self.leftovers.first()) {
            // If this fails, the offer is only made again.
            fs::write(folder.join("answered"), newest.path.to_string_lossy().as_bytes()).ok();
        }
    }

    /// `scene` has been saved, so the copy of this work is no longer needed.
    pub fn mark_safe(&mut self, scene: &Scene) {
        self.wait().ok();
        self.path.take().map(fs::remove_file);
        self.safe = scene.clone();
    }

    /// Another scene replaces this work, which is kept as a leftover if it was not saved.
    pub fn start_anew(&mut self, scene: &Scene) {
        self.flush().ok();
        self.leftovers.splice(..0, self.path.take().map(|path| Leftover { path, time: SystemTime::now() }));
        (self.safe, self.latest, self.has_offer) = (scene.clone(), scene.clone(), false);
    }

    /// Writes a copy, in the background, once the scene has been left alone for a moment.
    pub fn update(&mut self, context: &egui::Context, scene: &Scene) -> Result<(), String> {
        if std::mem::replace(&mut self.latest, scene.clone()) != *scene {
            (self.changed, self.has_offer) = (Instant::now(), false);
        }
        if self.folder.is_none() || self.safe == *scene {
            self.safe = scene.clone();
        } else if self.changed.elapsed() < PAUSE || self.writer.as_ref().is_some_and(|writer| !writer.is_finished()) {
            context.request_repaint_after(PAUSE);
        } else {
            let earlier = self.wait();
            self.write();
            return earlier;
        }
        Ok(())
    }

    fn write(&mut self) {
        let Some(folder) = self.folder.clone() else { return };
        let stamp = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_micros();
        let path = self.path.get_or_insert_with(|| folder.join(format!("unsaved-{stamp}.toml"))).clone();
        let scene = self.latest.clone();
        self.safe = scene.clone();
        self.writer = Some(std::thread::spawn(move || {
            fs::create_dir_all(&folder).map_err(|error| format!("cannot create {}: {error}", folder.display()))?;
            files::save(&path, &scene).map_err(|error| error.to_string())?;
            leftovers(&folder).into_iter().skip(KEPT).for_each(|old| drop(fs::remove_file(old.path)));
            Ok(())
        }));
    }

    fn wait(&mut self) -> Result<(), String> {
        self.writer.take().and_then(|writer| writer.join().ok()).unwrap_or(Ok(()))
    }

    fn flush(&mut self) -> Result<(), String> {
        let earlier = self.wait();
        if self.safe == self.latest && earlier.is_ok() {
            return Ok(());
        }
        self.write();
        self.wait()
    }
}

impl Drop for Recovery {
    fn drop(&mut self) {
        if let Err(error) = self.flush() {
            eprintln!("linelab: unsaved work could not be kept: {error}");
        }
    }
}

fn leftovers(folder: &Path) -> Vec<Leftover> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let entries = entries.filter(|entry| entry.file_name().to_string_lossy().starts_with("unsaved-"));
    let mut leftovers: Vec<_> = entries
        .filter_map(|entry| Some(Leftover { time: entry.metadata().ok()?.modified().ok()?, path: entry.path() }))
        .collect();
    leftovers.sort_by(|a, b| (b.time, &b.path).cmp(&(a.time, &a.path)));
    leftovers
}
