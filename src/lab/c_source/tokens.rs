//! Splits C and C++ into tokens. Comments are dropped, so nothing that reads tokens can be misled by one.

use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Word,
    Number,
    /// A string or a character.
    Text,
    /// A whole line that starts with `#`.
    Directive,
    Symbol,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: TokenKind,
    pub text: &'a str,
    /// Its first byte in the source.
    pub start: usize,
    pub line: u32,
}

impl Token<'_> {
    pub fn bytes(self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    pub fn is_word(self) -> bool {
        self.kind == TokenKind::Word
    }
}

const PAIRS: [&str; 16] =
    ["::", "->", "==", "!=", "<=", ">=", "+=", "-=", "*=", "/=", "++", "--", "&&", "||", "|=", "&="];

fn is_word_part(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// The length of the comment that `text` starts with.
fn comment_length(text: &str) -> Option<usize> {
    if text.starts_with("//") {
        Some(text.find('\n').unwrap_or(text.len()))
    } else {
        Some(text.strip_prefix("/*")?.find("*/").map_or(text.len(), |at| at + 4))
    }
}

/// A string that is not closed ends with its line.
fn quoted_length(text: &str, quote: char) -> usize {
    let mut chars = text.char_indices().skip(1);
    while let Some((at, c)) = chars.next() {
        match c {
            '\\' => _ = chars.next(),
            '\n' => return at,
            _ if c == quote => return at + 1,
            _ => {}
        }
    }
    text.len()
}

/// A directive ends with its line or at a comment. A backslash joins the next line to it.
fn directive_length(text: &str) -> usize {
    let mut at = 0;
    while let Some(c) = text[at..].chars().next() {
        let rest = &text[at..];
        at += match c {
            '\n' => break,
            '/' if rest.starts_with("//") || rest.starts_with("/*") => break,
            '\\' if rest.starts_with("\\\n") => 2,
            '"' => quoted_length(rest, c),
            _ => c.len_utf8(),
        };
    }
    at
}

/// The length of the code that `#if 0` turns off, if `text` starts with that. It is treated like a comment.
fn disabled_length(text: &str) -> Option<usize> {
    let directive = |line: &str| {
        Some(line.trim_start().strip_prefix('#')?.split("//").next()?.split_whitespace().collect::<Vec<_>>().join(" "))
    };
    let mut lines = text.split_inclusive('\n');
    let first = lines.next().filter(|line| directive(line).is_some_and(|it| it == "if 0"))?;
    let (mut length, mut depth) = (first.len(), 0);
    for line in lines {
        match directive(line).unwrap_or_default() {
            word if word.starts_with("if") => depth += 1,
            word if depth == 0 && (word.starts_with("el") || word.starts_with("endif")) => break,
            word if word.starts_with("endif") => depth -= 1,
            _ => {}
        }
        length += line.len();
    }
    // The last line end is left, so that the next directive starts a line.
    Some(text[..length].trim_end().len())
}

pub fn tokens(source: &str) -> Vec<Token<'_>> {
    let (mut tokens, mut start, mut line) = (Vec::new(), 0, 1_u32);
    let mut starts_line = true;
    while let Some(c) = source[start..].chars().next() {
        let rest = &source[start..];
        let run = |is_part: fn(char) -> bool| rest.find(|c| !is_part(c)).unwrap_or(rest.len());
        let starts_number = rest.strip_prefix('.').unwrap_or(rest).starts_with(|c: char| c.is_ascii_digit());
        let (kind, length) = match c {
            _ if c.is_whitespace() => (None, c.len_utf8()),
            '/' if let Some(length) = comment_length(rest) => (None, length),
            '#' if starts_line && let Some(length) = disabled_length(rest) => (None, length),
            '#' if starts_line => (Some(TokenKind::Directive), directive_length(rest)),
            '"' | '\'' => (Some(TokenKind::Text), quoted_length(rest, c)),
            _ if starts_number => (Some(TokenKind::Number), run(|c| is_word_part(c) || c == '.')),
            _ if is_word_part(c) => (Some(TokenKind::Word), run(is_word_part)),
            _ if PAIRS.iter().any(|pair| rest.starts_with(pair)) => (Some(TokenKind::Symbol), 2),
            _ => (Some(TokenKind::Symbol), c.len_utf8()),
        };
        let text = &rest[..length];
        tokens.extend(kind.map(|kind| Token { kind, text, start, line }));
        starts_line = c == '\n' || (starts_line && kind.is_none());
        line = match text.strip_prefix("#line ").and_then(|rest| rest.split(' ').next()?.parse::<u32>().ok()) {
            Some(next) => next.saturating_sub(1),
            None => line.saturating_add(text.matches('\n').count() as u32),
        };
        start += length;
    }
    tokens
}
