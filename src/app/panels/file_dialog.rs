//! A file chooser drawn by egui, so that it works on every desktop and needs no other program.

use std::path::{Path, PathBuf};

use egui::text::{CCursor, CCursorRange};
use egui::{Button, Id, Key, Modal, ScrollArea, TextEdit, Ui};

use crate::app::files::Purpose;
use crate::app::source::file_name;
use crate::app::theme::{self, Colours};

pub struct FileDialog {
    pub purpose: Purpose,
    folder: PathBuf,
    entries: Vec<Entry>,
    name: String,
    problem: Option<String>,
    /// An existing file that has been chosen once, and is replaced if it is chosen again.
    to_replace: Option<PathBuf>,
    wants_focus: bool,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Entry {
    Folder(PathBuf),
    File(PathBuf),
}

pub enum Answer {
    Cancelled,
    Chosen(PathBuf),
}

impl FileDialog {
    pub fn new(purpose: Purpose, folder: &Path, name: String) -> Self {
        let mut dialog = Self {
            purpose,
            folder: PathBuf::new(),
            entries: Vec::new(),
            name,
            problem: None,
            to_replace: None,
            wants_focus: true,
        };
        dialog.enter(folder);
        dialog
    }

    fn enter(&mut self, folder: &Path) {
        let listing = match std::fs::read_dir(folder) {
            Ok(listing) => listing,
            Err(error) => return self.problem = Some(format!("Cannot list {}: {error}", folder.display())),
        };
        let paths = listing
            .flatten()
            .filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."))
            .map(|entry| entry.path());
        let is_wanted = |path: &Path| {
            self.purpose
                .extensions()
                .iter()
                .any(|wanted| path.extension().is_some_and(|found| found.eq_ignore_ascii_case(wanted)))
        };
        self.entries = paths
            .filter_map(|path| {
                if path.is_dir() { Some(Entry::Folder(path)) } else { is_wanted(&path).then_some(Entry::File(path)) }
            })
            .collect();
        self.entries.sort();
        (self.folder, self.problem) = (std::fs::canonicalize(folder).unwrap_or_else(|_| folder.to_owned()), None);
    }

    pub fn show(&mut self, context: &egui::Context) -> Option<Answer> {
        let modal = Modal::new(Id::unique("file dialog")).show(context, |ui| {
            ui.set_width(560.0);
            ui.heading(self.purpose.title());
            let is_double_clicked = self.browser(ui);
            let field =
                TextEdit::singleline(&mut self.name).hint_text("A name, or a whole path").desired_width(f32::INFINITY);
            let field = ui.add(field).accessible_name("File name");
            if std::mem::take(&mut self.wants_focus) {
                field.request_focus();
                // Typing replaces the suggestion.
                let mut state = TextEdit::load_state(ui.ctx(), field.id).unwrap_or_default();
                state
                    .cursor
                    .set_char_range(Some(CCursorRange::two(CCursor::new(0), CCursor::new(self.name.chars().count()))));
                state.store(ui.ctx(), field.id);
            }
            let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
            let buttons = ui.horizontal(|ui| {
                let verb = if self.purpose == Purpose::Open {
                    "Open"
                } else if self.to_replace == Some(self.path()) {
                    "Replace"
                } else {
                    "Write"
                };
                let is_confirmed = ui.add_enabled(!self.name.is_empty(), Button::new(verb)).clicked();
                let is_cancelled = ui.button("Cancel").clicked();
                if let Some(problem) = &self.problem {
                    ui.add(egui::Label::new(egui::RichText::new(problem).color(Colours::of(ui).error)).wrap());
                }
                if (is_confirmed || is_entered || is_double_clicked) && !self.name.is_empty() {
                    self.confirm().map(Answer::Chosen)
                } else {
                    is_cancelled.then_some(Answer::Cancelled)
                }
            });
            buttons.inner
        });
        if modal.should_close() { Some(Answer::Cancelled) } else { modal.inner }
    }

    /// The folder and what is in it. Returns whether a file was double-clicked.
    fn browser(&mut self, ui: &mut Ui) -> bool {
        let mut next_folder = None;
        ui.horizontal(|ui| {
            if ui
                .add_enabled(self.folder.parent().is_some(), Button::new("Up"))
                .on_hover_text("The folder above")
                .clicked()
            {
                next_folder = self.folder.parent().map(Path::to_owned);
            }
            ui.add(egui::Label::new(self.folder.display().to_string()).truncate());
        });
        let mut is_double_clicked = false;
        let area = ScrollArea::vertical()
            .id_salt(&self.folder)
            .max_height(260.0)
            .min_scrolled_height(260.0)
            .auto_shrink(false);
        area.show_rows(ui, theme::ROW_HEIGHT + 4.0, self.entries.len(), |ui, rows| {
            for entry in &self.entries[rows] {
                let (Entry::Folder(path) | Entry::File(path)) = entry;
                let name = file_name(path);
                if matches!(entry, Entry::Folder(_)) {
                    next_folder = ui
                        .selectable_label(false, format!("{name}/"))
                        .clicked()
                        .then(|| path.clone())
                        .or(next_folder.take());
                    continue;
                }
                let item = ui.selectable_label(self.name == name, &*name);
                if item.clicked() {
                    self.name = name;
                }
                is_double_clicked |= item.double_clicked();
            }
        });
        if let Some(folder) = next_folder {
            self.enter(&folder);
        }
        is_double_clicked
    }

    fn path(&self) -> PathBuf {
        let path = self.folder.join(&self.name);
        let ending = self.purpose.extensions()[0];
        let has_ending = path.extension().is_some_and(|found| found.eq_ignore_ascii_case(ending));
        if self.purpose == Purpose::Open || has_ending || path.is_dir() {
            path
        } else {
            path.with_added_extension(ending)
        }
    }

    fn confirm(&mut self) -> Option<PathBuf> {
        let path = self.path();
        self.wants_focus = true;
        if path.is_dir() {
            self.enter(&path);
            self.name.clear();
            None
        } else if self.purpose == Purpose::Open && !path.exists() {
            self.problem = Some("There is no such file.".to_owned());
            None
        } else if self.purpose != Purpose::Open && path.exists() && self.to_replace.as_ref() != Some(&path) {
            (self.problem, self.to_replace) = (Some("That file exists.".to_owned()), Some(path));
            None
        } else {
            Some(path)
        }
    }
}
