//! The parser for C and C++. It finds the declarations that linelab needs in order to call a student's functions.

mod aliases;
mod edits;
mod library;
mod outline;
#[cfg(test)]
mod tests;
mod tokens;
mod variables;

use std::ops::Range;

use aliases::Aliases;
pub use edits::{BASIC_HEADERS, Edits, prelude};
pub use library::Library;
pub use outline::rust_outline;
pub use tokens::{Token, TokenKind, tokens};

use super::outline::SourceLine;

/// A range of tokens.
pub type Span = Range<usize>;

/// A file, as far as it could be read. Anything that is not understood is left out.
pub struct Unit<'a> {
    pub source: &'a str,
    pub tokens: Vec<Token<'a>>,
    /// For each opening bracket, the index of the bracket that closes it.
    closers: Vec<Option<usize>>,
    pub functions: Vec<Function<'a>>,
    pub records: Vec<Record<'a>>,
    /// The declarations outside any function or class, each without its semicolon.
    pub globals: Vec<Span>,
    aliases: Aliases<'a>,
    /// The first byte of each `#line` directive, and the file that it names.
    files: Vec<(usize, &'a str)>,
}

#[derive(Debug)]
pub struct Function<'a> {
    pub name: &'a str,
    /// The enclosing namespace or class.
    pub owner: Option<&'a str>,
    /// Everything before the name, such as `static void`.
    pub returns: Span,
    pub parameters: Vec<Variable<'a>>,
    /// The inside of its braces.
    pub body: Span,
}

/// A parameter or a member.
#[derive(Debug)]
pub struct Variable<'a> {
    /// The name, which is empty if there is none.
    pub name: &'a str,
    /// The type, without `const` or `&`. An array's type ends with `*`.
    pub kind: String,
    pub has_default: bool,
}

/// A struct or a class.
#[derive(Debug)]
pub struct Record<'a> {
    /// Its tag, and any name that a typedef gives it.
    pub names: Vec<&'a str>,
    pub members: Vec<Variable<'a>>,
}

pub struct Include {
    /// The header's name, with forward slashes.
    pub name: String,
    /// The name is in quotes, as the names of a program's own headers are.
    pub is_quoted: bool,
    pub bytes: Range<usize>,
    pub line: u32,
}

pub fn is_number_type(word: &str) -> bool {
    const TYPES: [&str; 11] =
        ["int", "long", "short", "unsigned", "signed", "float", "double", "size_t", "int32_t", "int64_t", "uint32_t"];
    TYPES.contains(&word.strip_prefix("GL").unwrap_or(word))
}

impl Function<'_> {
    pub fn is_constructor(&self) -> bool {
        self.owner == Some(self.name)
    }
}

impl Variable<'_> {
    pub fn is_number(&self) -> bool {
        self.kind.split(' ').all(is_number_type)
    }
}

impl<'a> Unit<'a> {
    /// Deeper classes and namespaces are not read.
    const DEEPEST: u32 = 8;

    pub fn new(source: &'a str) -> Self {
        let tokens = tokens(source);
        let (mut closers, mut open) = (vec![None; tokens.len()], Vec::new());
        for (index, token) in tokens.iter().enumerate() {
            match token.text {
                "(" | "[" | "{" => open.push(index),
                ")" | "]" | "}" if let Some(opener) = open.pop() => closers[opener] = Some(index),
                _ => {}
            }
        }
        let all = 0..tokens.len();
        let aliases = aliases::of(&tokens);
        let file = |token: &Token<'a>| Some((token.start, token.text.strip_prefix("#line ")?.split('"').nth(1)?));
        let files = tokens.iter().filter_map(file).collect();
        let mut unit = Self {
            source,
            tokens,
            closers,
            functions: Vec::new(),
            records: Vec::new(),
            globals: Vec::new(),
            aliases,
            files,
        };
        unit.globals = unit.read_scope(all, None, 0);
        unit
    }

    pub fn line_of(&self, token: Token) -> SourceLine {
        let before = &self.files[..self.files.partition_point(|(start, _)| *start < token.start)];
        SourceLine { number: token.line, file: before.last().map(|(_, name)| (*name).to_owned()) }
    }

    /// The text of a token, or nothing if there is no such token.
    pub fn text(&self, index: usize) -> &'a str {
        self.tokens.get(index).map_or("", |token| token.text)
    }

    pub fn text_before(&self, index: usize) -> &'a str {
        self.text(index.wrapping_sub(1))
    }

    pub fn words(&self, span: Span) -> impl DoubleEndedIterator<Item = &'a str> + Clone {
        span.map(|index| self.text(index))
    }

    pub fn has(&self, span: Span, word: &str) -> bool {
        self.words(span).any(|own| own == word)
    }

    pub fn closer(&self, index: usize) -> Option<usize> {
        self.closers.get(index).copied().flatten()
    }

    /// The indices in `span` that are not inside any of its brackets.
    pub fn outermost(&self, span: Span) -> impl Iterator<Item = usize> {
        let next = |index: &usize| Some(self.closer(*index).unwrap_or(*index) + 1);
        std::iter::successors(Some(span.start), next).take_while(move |index| *index < span.end)
    }

    /// The parts of a list. A comma between angle brackets belongs to a template.
    pub fn split_list(&self, span: Span) -> Vec<Span> {
        let (mut parts, mut start, mut depth) = (Vec::new(), span.start, 0_u32);
        let has_template = self.has(span.clone(), ">");
        for index in self.outermost(span.clone()) {
            match self.text(index) {
                "<" if has_template => depth += 1,
                ">" => depth = depth.saturating_sub(1),
                "," if depth == 0 => parts.push(std::mem::replace(&mut start, index + 1)..index),
                _ => {}
            }
        }
        parts.push(start..span.end);
        parts.retain(|part| !part.is_empty());
        parts
    }

    /// Reads the functions and classes in `span`, and returns its other declarations.
    fn read_scope(&mut self, span: Span, owner: Option<&'a str>, depth: u32) -> Vec<Span> {
        let (mut declarations, mut start) = (Vec::new(), span.start);
        let places: Vec<_> = self.outermost(span).collect();
        for index in places {
            match (self.text(index), self.closer(index)) {
                (";", _) => declarations.push(std::mem::replace(&mut start, index + 1)..index),
                (":", _) if ["public", "private", "protected"].contains(&self.text_before(index)) => start = index + 1,
                ("{", Some(end))
                    if depth < Self::DEEPEST && self.read_block(start..index, index + 1..end, owner, depth) =>
                {
                    start = end + 1;
                }
                _ if self.tokens[index].kind == TokenKind::Directive => start = index + 1,
                _ => {}
            }
        }
        declarations
    }

    /// Reads a pair of braces and the tokens before it. Returns whether that ends the declaration.
    fn read_block(&mut self, head: Span, body: Span, owner: Option<&'a str>, depth: u32) -> bool {
        let words: Vec<_> = self.outermost(head.clone()).map(|index| (index, self.text(index))).collect();
        let find = |word: &str| words.iter().find_map(|(index, own)| (*own == word).then_some(*index));
        if let Some(keyword) = find("namespace") {
            let name = self.words(keyword + 1..head.end).next();
            self.read_scope(body, name, depth + 1);
            return true;
        }
        let is_initializer = find("=").is_some() && find("operator").is_none();
        // In `Line() : x{1} {}`, the first braces are not the body.
        let is_member_value = find(":").is_some() && self.text_before(head.end).starts_with(char::is_alphabetic);
        // A template's parameters come first, and may have these keywords too.
        let keyword = words.iter().rfind(|(_, word)| ["struct", "class"].contains(word)).map(|(index, _)| *index);
        match (find("("), keyword) {
            _ if is_initializer => false,
            (Some(_), _) if is_member_value => false,
            (Some(bracket), _) => {
                self.functions.extend(self.function(head.start..bracket, body, owner));
                true
            }
            (None, Some(keyword)) => {
                let tag = self.tokens[keyword + 1].is_word().then(|| self.text(keyword + 1));
                let alias = find("typedef").map(|_| self.text(body.end + 1));
                let members = self.read_scope(body, tag, depth + 1);
                let members = members.into_iter().flat_map(|declaration| self.members(declaration)).collect();
                self.records.push(Record { names: tag.into_iter().chain(alias).collect(), members });
                false
            }
            (None, None) => false,
        }
    }

    /// `head` ends just before the list of parameters.
    fn function(&self, head: Span, body: Span, owner: Option<&'a str>) -> Option<Function<'a>> {
        let name = head.clone().last().filter(|index| self.tokens[*index].is_word())?;
        let (owner, returns) = if name >= head.start + 2 && self.text_before(name) == "::" {
            (Some(self.text(name - 2)), head.start..name - 2)
        } else {
            (owner, head.start..name)
        };
        let list = self.split_list(head.end + 1..self.closer(head.end)?);
        let parameters = list.into_iter().map(|part| self.variable(part)).filter(|it| it.kind != "void").collect();
        Some(Function { name: self.text(name), owner, returns, parameters, body })
    }

    fn variable(&self, span: Span) -> Variable<'a> {
        let end = self.outermost(span.clone()).find(|index| ["=", "[", "{"].contains(&self.text(*index)));
        let is_kept = |word: &&str| !["const", "register", "&", "&&"].contains(word);
        let mut words: Vec<_> = self.words(span.start..end.unwrap_or(span.end)).filter(is_kept).collect();
        let is_name =
            |word: &mut &str| word.starts_with(|c: char| c.is_alphabetic() || c == '_') && !is_number_type(word);
        let name = if words.len() > 1 { words.pop_if(is_name) } else { None };
        if let [only] = words[..]
            && let Some(kind) = self.aliases.get(only)
        {
            words.clone_from(kind);
        }
        if end.is_some_and(|end| self.text(end) == "[") {
            words.push("*");
        }
        Variable { name: name.unwrap_or(""), kind: words.join(" "), has_default: self.has(span, "=") }
    }

    /// The members in a declaration such as `int x, y`.
    fn members(&self, declaration: Span) -> Vec<Variable<'a>> {
        let parts = self.split_list(declaration.clone());
        if self.has(declaration, "(") {
            return Vec::new();
        }
        let Some(first) = parts.first() else { return Vec::new() };
        let first = self.variable(first.clone());
        let other =
            |part: &Span| Variable { name: self.text(part.start), kind: first.kind.clone(), has_default: false };
        let others: Vec<_> = parts[1..].iter().map(other).collect();
        std::iter::once(first).chain(others).collect()
    }

    pub fn record(&self, kind: &str) -> Option<&Record<'a>> {
        let name = kind.trim_start_matches("struct ").trim_start_matches("class ");
        self.records.iter().find(|record| record.names.contains(&name))
    }

    /// The members that hold x and y, if `kind` is a point.
    pub fn point_members(&self, kind: &str) -> Option<[&'a str; 2]> {
        if kind.trim_start_matches("std :: ").starts_with("pair <") {
            return Some(["first", "second"]);
        }
        let is_a_colour =
            |member: &Variable| ["r", "g", "b", "a", "red", "green", "blue", "alpha"].contains(&member.name);
        match &self.record(kind)?.members[..] {
            [x, y, rest @ ..] if x.is_number() && y.is_number() && (rest.len() < 2 || rest.iter().all(is_a_colour)) => {
                Some([x.name, y.name])
            }
            _ => None,
        }
    }

    /// What follows the name of a parameter of this type to give x and y, if it may hold a point.
    pub fn coordinates_of(&self, kind: &str) -> Option<[String; 2]> {
        match kind.strip_suffix(" *") {
            None => Some(self.point_members(kind)?.map(|member| format!(".{member}"))),
            Some(item) if item.split(' ').all(is_number_type) => Some(["[0]", "[1]"].map(str::to_owned)),
            Some(item) => Some(self.point_members(item)?.map(|member| format!("->{member}"))),
        }
    }

    /// Is this word followed by a list of arguments or parameters?
    pub fn is_call(&self, index: usize) -> bool {
        self.tokens[index].is_word() && self.text(index + 1) == "("
    }

    /// The words of its return type. In old C there may be none, which means `int`.
    pub fn return_type(&self, function: &Function) -> Vec<&'a str> {
        let is_type = |word: &&str| !["static", "inline", "extern", "virtual", "friend", "const"].contains(word);
        self.words(function.returns.clone()).filter(is_type).collect()
    }

    pub fn returns_a_number(&self, function: &Function) -> bool {
        let is_number = |word: &&str| is_number_type(word) || ["bool", "char"].contains(word);
        function.name == "main" || (!function.is_constructor() && self.return_type(function).iter().all(is_number))
    }

    pub fn includes(&self) -> impl Iterator<Item = Include> {
        self.tokens.iter().filter(|token| token.kind == TokenKind::Directive).filter_map(|token| {
            let rest = token.text[1..].trim_start().strip_prefix("include")?.trim_start();
            let name = rest.strip_prefix(['<', '"'])?.split(['>', '"']).next()?.trim().replace('\\', "/");
            Some(Include { name, is_quoted: rest.starts_with('"'), bytes: token.bytes(), line: token.line })
        })
    }

    /// The tokens of each `#define`, starting with the macro's name. Their positions are in the whole source.
    pub fn macros(&self) -> impl Iterator<Item = Vec<Token<'a>>> {
        self.tokens.iter().filter(|token| token.kind == TokenKind::Directive).filter_map(|directive| {
            let moved =
                |token: Token<'a>| Token { start: directive.start + 1 + token.start, line: directive.line, ..token };
            let mut inside = tokens(&directive.text[1..]).into_iter().map(moved);
            (inside.next()?.text == "define").then(|| inside.collect())
        })
    }
}
