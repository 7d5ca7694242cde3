//! A text buffer with Python's indentation: four spaces for each level, and one more level after a colon.

use std::ops::Range;

use egui::TextBuffer;
use egui::text::{CCursor, CharIndex};

const LEVEL: usize = 4;

pub struct Indenting(pub String);

#[derive(Clone, Copy)]
pub enum Shift {
    Left,
    Right,
}

fn indent_of(line: &str) -> usize {
    line.len() - line.trim_start_matches(' ').len()
}

impl Indenting {
    /// The text from the start of the line to the character at `index`.
    fn before(&self, index: CharIndex) -> &str {
        let end = self.0.char_indices().nth(index.0).map_or(self.0.len(), |(byte, _)| byte);
        self.0[..end].rsplit('\n').next().unwrap_or_default()
    }

    /// Indents or unindents every line that overlaps `characters`. Returns the new character range of those lines.
    pub fn shift_lines(&mut self, characters: Range<usize>, shift: Shift) -> Range<usize> {
        let (mut text, mut start, mut moved) = (String::new(), 0, None::<Range<usize>>);
        for line in self.0.split_inclusive('\n') {
            let end = start + line.chars().count();
            if start < characters.end && characters.start < end {
                let first = moved.map_or(start, |moved| moved.start);
                match shift {
                    Shift::Right if line.trim().is_empty() => text += line,
                    Shift::Right => text.extend([&" ".repeat(LEVEL), line]),
                    Shift::Left => text += &line[indent_of(line).min(LEVEL)..],
                }
                moved = Some(first..text.chars().count());
            } else {
                text += line;
            }
            start = end;
        }
        self.0 = text;
        moved.unwrap_or(characters)
    }
}

impl TextBuffer for Indenting {
    fn is_mutable(&self) -> bool {
        true
    }

    fn as_str(&self) -> &str {
        &self.0
    }

    fn insert_text(&mut self, text: &str, index: CharIndex) -> usize {
        let before = self.before(index);
        let text = match text {
            "\t" => " ".repeat(LEVEL - before.chars().count() % LEVEL),
            "\n" => {
                let opens_a_block = before.split('#').next().unwrap_or_default().trim_end().ends_with(':');
                format!("\n{}", " ".repeat(indent_of(before) + if opens_a_block { LEVEL } else { 0 }))
            }
            _ => text.replace("\r\n", "\n").replace('\r', "\n").replace('\0', ""),
        };
        self.0.insert_text(&text, index)
    }

    fn delete_char_range(&mut self, range: Range<CharIndex>) {
        self.0.delete_char_range(range);
    }

    fn replace_with(&mut self, text: &str) {
        text.clone_into(&mut self.0);
    }

    /// In the indentation, Backspace goes back one level.
    fn delete_previous_char(&mut self, cursor: CCursor) -> CCursor {
        let before = self.before(cursor.index);
        let is_indentation = !before.is_empty() && indent_of(before) == before.len();
        let count = if is_indentation { (before.len() - 1) % LEVEL + 1 } else { cursor.index.0.min(1) };
        self.delete_selected_ccursor_range([cursor - count, cursor])
    }

    fn decrease_indentation(&mut self, cursor: &mut CCursor) {
        let column = self.before(cursor.index).chars().count();
        let (start, length) = (cursor.index.0 - column, self.0.len());
        self.shift_lines(start..start + 1, Shift::Left);
        *cursor -= (length - self.0.len()).min(column);
    }

    fn type_id(&self) -> std::any::TypeId {
        std::any::TypeId::of::<Self>()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `|` is the cursor.
    fn after(text: &str, edit: impl Fn(&mut Indenting, &mut CCursor)) -> String {
        let mut cursor = CCursor::new(text.chars().position(|c| c == '|').unwrap());
        let mut buffer = Indenting(text.replace('|', ""));
        edit(&mut buffer, &mut cursor);
        buffer.0.insert_text("|", cursor.index);
        buffer.0
    }

    #[test]
    fn keys_indent_as_python_does() {
        let typing =
            |key: &'static str| move |text: &mut Indenting, at: &mut CCursor| text.insert_text_at(at, key, usize::MAX);
        assert_eq!(after("    if é:  # a|", typing("\n")), "    if é:  # a\n        |");
        assert_eq!(after("    x = 1  # note:|", typing("\n")), "    x = 1  # note:\n    |");
        assert_eq!(after("a\n |b", typing("\t")), "a\n    |b");
        assert_eq!(after("a\n      |b", |text, at| *at = text.delete_previous_char(*at)), "a\n    |b");
        assert_eq!(after("a\n|b", |text, at| *at = text.delete_previous_char(*at)), "a|b");
        assert_eq!(after("a\n  |    b", Indenting::decrease_indentation), "a\n|  b");
    }

    #[test]
    fn selected_lines_move_together() {
        let mut text = Indenting("a\nb\n\n  c\nd".to_owned());
        let moved = text.shift_lines(2..7, Shift::Right);
        assert_eq!((text.0.as_str(), moved.clone()), ("a\n    b\n\n      c\nd", 2..17));
        text.shift_lines(moved, Shift::Left);
        assert_eq!(text.0, "a\nb\n\n  c\nd");
    }
}
