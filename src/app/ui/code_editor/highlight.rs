//! Syntax highlighting for Python: keywords, numbers, strings and comments.

use std::sync::Arc;

use egui::text::LayoutJob;
use egui::{FontId, Galley, Id, TextFormat, Ui};

use crate::app::ui::theme::{CodeColours, Colours};

const KEYWORDS: &str = "False None True and as assert break class continue def del elif else except finally for from \
    global if import in is lambda nonlocal not or pass raise return try while with yield";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Token {
    Keyword,
    Function,
    Number,
    /// A comment or a string.
    CommentOrString,
    Other,
}

pub fn galley(ui: &Ui, text: &str, size: f32, width: f32) -> Arc<Galley> {
    // The result for the latest text is cached, so the text is not scanned again until it changes.
    let (place, key) = (Id::unique("coloured code"), Id::unique((text, size.to_bits(), ui.visuals().dark_mode)));
    let known = ui.data(|data| data.get_temp::<(Id, LayoutJob)>(place)).filter(|(own, _)| *own == key);
    let mut job = known.map_or_else(|| coloured(ui, text, size), |(_, job)| job);
    ui.data_mut(|data| data.insert_temp(place, (key, job.clone())));
    job.wrap.max_width = width;
    ui.fonts_mut(|fonts| fonts.layout_job(job))
}

fn coloured(ui: &Ui, mut text: &str, size: f32) -> LayoutJob {
    let (plain, code, mut job) = (Colours::of(ui), CodeColours::of(ui), LayoutJob::default());
    loop {
        let (token, length) = first_token(text);
        let colour = match token {
            Token::Keyword => code.keyword,
            Token::Function => code.function,
            Token::Number => code.number,
            Token::CommentOrString => code.comment,
            Token::Other => plain.text,
        };
        job.append(&text[..length], 0.0, TextFormat::simple(FontId::monospace(size), colour));
        text = &text[length..];
        if text.is_empty() {
            return job;
        }
    }
}

/// The token that `text` starts with, and its length in bytes.
fn first_token(text: &str) -> (Token, usize) {
    let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
    let until = |ends: &dyn Fn(char) -> bool| text.find(ends).unwrap_or(text.len());
    match text.chars().next() {
        Some('#') => (Token::CommentOrString, until(&|c| c == '\n')),
        Some('"' | '\'') => (Token::CommentOrString, string_length(text)),
        Some('0'..='9') => (Token::Number, until(&|c| !is_in_word(c) && c != '.')),
        Some(first) if is_in_word(first) => match text.split_at(until(&|c| !is_in_word(c))) {
            (word, _) if KEYWORDS.split(' ').any(|keyword| keyword == word) => (Token::Keyword, word.len()),
            (word, rest) if rest.starts_with('(') => (Token::Function, word.len()),
            (word, _) => (Token::Other, word.len()),
        },
        _ => (Token::Other, until(&|c| is_in_word(c) || ['#', '"', '\''].contains(&c))),
    }
}

/// The length of the string literal at the start of `text`. An unclosed string ends at the end of its line, unless it
/// has triple quotes.
fn string_length(text: &str) -> usize {
    let quote = if text.starts_with("\"\"\"") || text.starts_with("\'\'\'") { &text[..3] } else { &text[..1] };
    let mut rest = text.char_indices().skip(quote.len());
    while let Some((place, c)) = rest.next() {
        match c {
            '\\' => _ = rest.next(),
            '\n' if quote.len() == 1 => return place,
            _ if text[place..].starts_with(quote) => return place + quote.len(),
            _ => {}
        }
    }
    text.len()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_of_token_ends_where_python_ends_it() {
        let cases = [
            ("if x", Token::Keyword, "if"),
            ("iffy(1)", Token::Function, "iffy"),
            ("0.5)", Token::Number, "0.5"),
            ("# it's é\nx", Token::CommentOrString, "# it's é"),
            (r"'a\'#' b", Token::CommentOrString, r"'a\'#'"),
            ("\"\"\"a\n\"b\"\"\" c", Token::CommentOrString, "\"\"\"a\n\"b\"\"\""),
            ("'open\nx", Token::CommentOrString, "'open"),
            (" >= dx", Token::Other, " >= "),
        ];
        for (text, token, start) in cases {
            assert_eq!(first_token(text), (token, start.len()), "{text}");
        }
    }
}
