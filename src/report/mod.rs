//! Results as sentences, text, JSON, tables, pictures and handouts.

pub mod caveats;
pub mod costs;
pub mod explain;
pub mod figure;
pub mod fixes;
pub mod handout;
pub mod identity;
pub mod json;
pub mod lab;
mod markup;
pub mod page;
pub mod palette;
pub mod panes;
pub mod sides;
pub mod subscripts;
pub mod survey;

pub mod table;
pub mod text;

pub use markup::shell_word;
pub use page::PictureFormat;

/// A count with its thousands separated: 23,409.
pub fn thousands(count: usize) -> String {
    let digits = count.to_string();
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(",")
}

/// A count and its noun: "1 pixel", "2 pixels".
pub fn plural(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", thousands(count), if count == 1 { "" } else { "s" })
}

/// A window's size: "640×480".
/// `text` with a capital first letter.
pub fn capitalized(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

pub fn size(window: crate::raster::Grid) -> String {
    format!("{}×{}", window.width, window.height)
}
