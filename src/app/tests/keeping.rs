//! Opening, saving and recovering.

use std::fs;
use std::path::{Path, PathBuf};

use super::*;
use crate::progress::Progress;
use crate::scene::files;

impl Window {
    fn give_file(&mut self, path: &Path) {
        self.0.event(egui::Event::Text(path.to_str().unwrap().to_owned()));
        self.press(Key::Enter);
    }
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
    window.0.input_mut().dropped_files.push(std::sync::Arc::new(Dropped(good)));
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
    assert_eq!(files::open(&path, None, &Progress::default()).unwrap().scene, *window.scene());

    window.click("File");
    window.click("Export the panes as SVG…");
    window.give_file(&folder.path().join("slide"));
    window.wait_for("Exported");
    assert!(fs::read_to_string(folder.path().join("slide.svg")).unwrap().contains("CPU: bresenham"));
}

#[test]
fn unsaved_work_survives_closing_the_window() {
    let folder = tempfile::tempdir().unwrap();
    let open =
        || Window::launch(Launch { state_folder: Some(folder.path().to_owned()), ..Launch::new(Scene::default()) });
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
