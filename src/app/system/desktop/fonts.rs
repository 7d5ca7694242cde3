//! Finds one of the system's fonts for a letter that linelab's own fonts lack.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use ab_glyph::{Font as _, FontRef};
use egui::FontData;

/// These fonts are included with Windows and macOS. Together they cover most writing systems.
const WINDOWS: &str = "segoeui.ttf msyh.ttc Nirmala.ttc Nirmala.ttf malgun.ttf LeelawUI.ttf ebrima.ttf seguisym.ttf";
const MAC: [&str; 2] =
    ["/System/Library/Fonts/Supplemental/Arial Unicode.ttf", "/System/Library/Fonts/Apple Symbols.ttf"];

fn candidates(letter: char) -> Vec<(PathBuf, u32)> {
    if super::IS_FREEDESKTOP {
        return from_fontconfig(letter).into_iter().collect();
    }
    let windows = std::env::var_os("WINDIR").map(|folder| Path::new(&folder).join("Fonts"));
    let paths = windows
        .iter()
        .flat_map(|folder| WINDOWS.split(' ').map(|name| folder.join(name)))
        .chain(MAC.map(PathBuf::from));
    paths.map(|path| (path, 0)).collect()
}

fn from_fontconfig(letter: char) -> Option<(PathBuf, u32)> {
    let pattern = format!("sans-serif:outline=true:charset={:x}", u32::from(letter));
    let output =
        Command::new("fc-match").args(["--format=%{index} %{file}", &pattern]).stdin(Stdio::null()).output().ok()?;
    let (index, path) = str::from_utf8(&output.stdout).ok()?.split_once(' ')?;
    // The upper half of the index chooses a weight of a variable font.
    Some((path.into(), index.parse::<u32>().ok()? & 0xFFFF))
}

/// A font that has `letter`, and its name.
pub fn font_with(letter: char) -> Option<(String, FontData)> {
    candidates(letter).into_iter().find_map(|(path, index)| {
        let bytes = std::fs::read(&path).ok()?;
        let has_letter = FontRef::try_from_slice_and_index(&bytes, index).ok()?.glyph_id(letter).0 != 0;
        has_letter.then(|| (format!("{} {index}", path.display()), FontData { index, ..FontData::from_owned(bytes) }))
    })
}
