//! Tests of opening and saving files, and of restoring unsaved work.

use std::fs;
use std::path::{Path, PathBuf};

use super::*;
use crate::app::Source;
use crate::progress::Progress;
use crate::scene::files::{self, Document, Kind};

impl Window {
    pub(super) fn give_file(&mut self, path: &Path) {
        self.wait_for("File name");
        self.settle();
        self.0.event(egui::Event::Text(path.to_str().unwrap().to_owned()));
        self.press(Key::Enter);
    }

    /// Everything happens in one frame, so that no background job can finish in between.
    fn press_together(&mut self, keys: &[(Modifiers, Key)]) {
        for &(modifiers, key) in keys {
            let event = |pressed| egui::Event::Key { key, physical_key: None, pressed, repeat: false, modifiers };
            self.0.input_mut().events.extend([true, false].map(event));
        }
        self.0.step();
    }

    pub(super) fn drop_files(&mut self, paths: &[&Path]) {
        for path in paths {
            self.0.input_mut().dropped_files.push(std::sync::Arc::new(Dropped(path.to_path_buf())));
        }
    }

    pub(super) fn keeping_work_in(folder: &Path) -> Self {
        Self::launch(Launch { state_folder: Some(folder.to_owned()), ..Launch::new(Scene::default()) })
    }

    /// A window on `scene`, which has been saved to `path` and then edited.
    fn editing(path: &Path, scene: Scene) -> Self {
        files::save(path, &Document::Scene(scene.clone())).unwrap();
        let source = Source::saved(path.to_owned(), Document::Scene(scene.clone()));
        let mut window = Self::launch(Launch { source: Some(source), ..Launch::new(scene) });
        window.press(Key::ArrowUp);
        window
    }
}

fn saved(path: &Path) -> Scene {
    files::open(path, files::Hints::default(), &Progress::default()).unwrap().scene
}

#[derive(Debug)]
struct Dropped(PathBuf);

impl egui::DroppedFile for Dropped {
    fn path(&self) -> &Path {
        &self.0
    }

    fn bytes(&self) -> Result<Vec<u8>, String> {
        fs::read(&self.0).map_err(|error| error.to_string())
    }
}

#[test]
fn a_file_opens_by_dialog_or_by_dropping_and_a_bad_one_changes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let [good, bad] = [("good.csv", "0,0,300,400\n"), ("bad.csv", "1,2,3,4\n5,6\n")].map(|(name, text)| {
        fs::write(folder.path().join(name), text).unwrap();
        folder.path().join(name)
    });
    let mut window = Window::new();
    window.press_with(Modifiers::COMMAND, Key::O);
    window.give_file(&bad);
    window.wait_for("bad.csv:2");
    assert_eq!(*window.scene(), Scene::default());
    window.drop_files(&[&good, &bad]);
    window.wait_for("Opened good.csv: 1 shape; ignored 1 other file");
    window.wait_until(|window| window.comparison().canvas(crate::compare::Side::Left).lit().count() == 401);
}

#[test]
fn saving_asks_once_and_never_replaces_another_file_unasked() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("scene.toml");
    fs::write(&path, "precious").unwrap();
    let mut window = Window::new();
    window.press_with(Modifiers::COMMAND, Key::S);
    window.give_file(&path);
    assert_eq!(fs::read_to_string(&path).unwrap(), "precious");
    window.click("Replace");
    window.wait_for("Saved");
    window.press(Key::ArrowUp);
    assert_eq!(window.app().title(), "scene.toml (edited) – linelab");
    window.press_with(Modifiers::COMMAND, Key::S);
    window.wait_for("Saved");
    assert_eq!(saved(&path), *window.scene());

    window.click("File");
    window.click("Export the panes as SVG…");
    window.give_file(&folder.path().join("slide"));
    window.wait_for("Exported");
    assert!(fs::read_to_string(folder.path().join("slide.svg")).unwrap().contains("CPU: bresenham"));
}

#[test]
fn unsaved_work_survives_closing_the_window() {
    let folder = tempfile::tempdir().unwrap();
    let open = || Window::keeping_work_in(folder.path());
    drop(open());
    let mut first = open();
    assert!(!first.shows("Restore"));
    first.press(Key::ArrowUp);
    drop(first);
    let mut second = open();
    second.click("Restore unsaved work");
    second.wait_for("Restored");
    second.assert_line(-2, -2, 3, 3);
}

#[test]
fn the_window_reports_what_was_skipped_in_a_file_opened_at_launch() {
    let (scene, notices) = (Scene::default(), vec!["skipped 3 curves".to_owned()]);
    let source = Source {
        path: "logo.svg".into(),
        kind: Kind::Svg,
        scene: scene.clone(),
        lesson: None,
        hints: files::Hints::default(),
        notices,
    };
    let window = Window::launch(Launch { source: Some(source), ..Launch::new(scene) });
    assert!(window.shows("Opened logo.svg: 1 shape; skipped 3 curves."));
}

#[test]
fn a_scene_loaded_during_a_save_is_not_saved_over_that_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("scene.toml");
    let mut window = Window::editing(&path, Scene::default());
    let edited = window.scene().clone();
    window.press_together(&[(Modifiers::COMMAND, Key::S), (Modifiers::NONE, Key::CloseBracket)]);
    window.wait_for("Saved");
    assert_ne!(*window.scene(), edited);
    window.press_with(Modifiers::COMMAND, Key::S);
    window.wait_for("Save the scene");
    assert_eq!(saved(&path), edited);
}

#[test]
fn undoing_an_open_goes_back_to_the_earlier_file_too() {
    let folder = tempfile::tempdir().unwrap();
    let [first, second] = ["first.toml", "second.toml"].map(|name| folder.path().join(name));
    let other = Scene::fitted(vec![Shape::Line(Line::whole(0, 0, 1, 3))]);
    files::save(&second, &Document::Scene(other.clone())).unwrap();
    let mut window = Window::editing(&first, Scene::default());
    let edited = window.scene().clone();
    window.drop_files(&[&second]);
    window.wait_for("Opened second.toml");
    window.press_with(Modifiers::COMMAND, Key::Z);
    window.press_with(Modifiers::COMMAND, Key::S);
    window.wait_for("Saved");
    assert_eq!([saved(&first), saved(&second)], [edited, other]);
    window.press_with(Modifiers::COMMAND, Key::Y);
    assert_eq!(window.app().title(), "second.toml – linelab");
}

#[test]
fn a_failed_save_is_reported_though_another_file_opens_meanwhile() {
    let (folder, other) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let list = other.path().join("list.csv");
    fs::write(&list, "0,0,3,1\n").unwrap();
    let mut window = Window::editing(&folder.path().join("scene.toml"), Scene::default());
    drop(folder);
    window.drop_files(&[&list]);
    window.press_together(&[(Modifiers::COMMAND, Key::S)]);
    window.wait_until(|window| window.app().title().starts_with("list.csv"));
    window.wait_for("cannot write");
}

#[test]
fn closing_the_window_waits_for_a_save() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("scene.toml");
    let mut scene = Scene::default();
    scene.shapes_mut().extend(vec![Shape::Line(Line::whole(0, 0, 1, 0)); 50_000]);
    let mut window = Window::editing(&path, scene);
    let edited = window.scene().clone();
    window.press_together(&[(Modifiers::COMMAND, Key::S)]);
    drop(window);
    assert!(saved(&path) == edited);
}

#[test]
fn work_replaced_by_another_scene_is_listed_after_its_backup_is_written() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::keeping_work_in(folder.path());
    window.press(Key::ArrowUp);
    let edited = window.scene().clone();
    window.press(Key::CloseBracket);
    window.wait_until(|window| !window.app().documents.recovery.backups.is_empty());
    assert_eq!(saved(&window.app().documents.recovery.backups[0].path), edited);
}

#[test]
fn a_failed_backup_is_reported_after_one_edit_and_again_when_the_work_is_replaced() {
    let not_a_folder = tempfile::NamedTempFile::new().unwrap();
    let mut window = Window::keeping_work_in(not_a_folder.path());
    window.press(Key::ArrowUp);
    window.wait_for("linelab cannot back up your unsaved work: cannot create");
    window.press_together(&[(Modifiers::NONE, Key::CloseBracket)]);
    window.wait_for("linelab cannot back up your unsaved work: cannot create");
    window.settle();
    assert!(window.app().documents.recovery.backups.is_empty());
}
