//! The shape of the window's own code.

use std::fs;
use std::path::{Path, PathBuf};

use super::*;

/// From the bottom up.
const PARTS: [&str; 6] = ["system", "state", "commands", "ui", "root", "shell"];

fn sources(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] }).collect()
}

#[test]
fn no_part_imports_from_one_above_it() {
    for (index, part) in PARTS.into_iter().enumerate() {
        for path in sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/app").join(part)) {
            let text = fs::read_to_string(&path).unwrap();
            for above in
                PARTS[index + 1..].iter().flat_map(|above| [format!("app::{above}"), format!("super::{above}")])
            {
                assert!(!text.contains(&above), "{} uses {above}", path.display());
            }
        }
    }
}

#[test]
fn the_list_of_keys_names_the_systems_own_modifier() {
    use egui::os::OperatingSystem::{Mac, Nix};
    for (system, shown, absent) in [(Nix, "Ctrl+Z, Ctrl+Y", "Cmd"), (Mac, "Cmd+Z, Cmd+Y", "Ctrl")] {
        let mut window = Window::new();
        window.0.ctx.set_os(system);
        window.click("Keys");
        assert!(window.shows(shown) && !window.shows(absent));
    }
}

#[test]
fn no_pane_or_panel_depends_on_the_system() {
    for path in sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/app/ui")) {
        assert!(!fs::read_to_string(&path).unwrap().replace("cfg(test)", "").contains("cfg"), "{}", path.display());
    }
}

#[test]
fn on_a_phone_the_panes_are_one_above_the_other() {
    let mut window = Window::new();
    window.0.set_size(vec2(390.0, 760.0));
    window.settle();
    let [left, right] = ["Left pane", "Right pane"].map(|name| window.0.get_by_label(name).rect());
    assert!(
        left.bottom() < right.top() && left.width() > 320.0 && window.0.get_by_label("Survey").rect().right() < 390.0
    );
}
