//! Tests of how the window's code is organised.

use std::fs;
use std::path::{Path, PathBuf};

use super::*;

/// The parts of `app`, from the lowest layer to the highest.
const PARTS: [&str; 6] = ["system", "state", "commands", "ui", "root", "shell"];

fn sources(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] }).collect()
}

/// The names that come directly after `app::` or `super::` in `code`. A group such as `app::{root, ui}` gives several.
fn imported_names(code: &str) -> Vec<&str> {
    let mut names = Vec::new();
    for prefix in ["app::", "super::"] {
        for (start, _) in code.match_indices(prefix) {
            let rest = &code[start + prefix.len()..];
            match rest.strip_prefix('{') {
                Some(group) => names.extend(group_items(group).into_iter().map(first_name)),
                None => names.push(first_name(rest)),
            }
        }
    }
    names
}

/// Splits a group at its commas, but not at the commas of a nested group. `group` starts just after the `{`.
fn group_items(group: &str) -> Vec<&str> {
    let (mut items, mut start, mut depth) = (Vec::new(), 0, 0);
    for (index, character) in group.char_indices() {
        match character {
            ',' if depth == 0 => {
                items.push(&group[start..index]);
                start = index + 1;
            }
            '}' if depth == 0 => {
                items.push(&group[start..index]);
                break;
            }
            '{' => depth += 1,
            '}' => depth -= 1,
            _ => {}
        }
    }
    items
}

fn first_name(path: &str) -> &str {
    path.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap()
}

/// The first part above `part` that `code` imports from, if there is one.
fn import_from_above<'a>(part: &str, code: &'a str) -> Option<&'a str> {
    let above = &PARTS[PARTS.iter().position(|other| *other == part).unwrap() + 1..];
    imported_names(code).into_iter().find(|name| above.contains(name))
}

#[test]
fn no_part_imports_from_one_above_it() {
    for part in PARTS {
        for path in sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/app").join(part)) {
            let code = fs::read_to_string(&path).unwrap();
            assert_eq!(import_from_above(part, &code), None, "{} imports from a part above it", path.display());
        }
    }
}

#[test]
fn an_import_from_above_is_found_in_a_group_too() {
    for (code, expected) in [
        ("use crate::app::ui::theme;", Some("ui")),
        ("use crate::app::{root, ui};", Some("root")),
        ("use super::{ui, x};", Some("ui")),
        ("use super::super::{x, shell};", Some("shell")),
        ("use crate::{app::{system::{a, b},\n    ui::theme}, scene};", Some("ui")),
        ("use crate::app::{system::{a, ui}, state};", None),
        ("use super::{roots, x}; fn f(a: A, ui: Ui) {}", None),
    ] {
        assert_eq!(import_from_above("state", code), expected, "{code}");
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
