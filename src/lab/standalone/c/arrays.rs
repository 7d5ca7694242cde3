//! Records what a program stores in a two-dimensional array, because that array may be its picture.

use crate::lab::c_source::{Edits, Function, Span, Unit};

/// The tokens of the statement `name[first][second] = value;`. A colour's index or a member may follow the brackets.
struct Store {
    name: usize,
    /// The four square brackets.
    brackets: [usize; 4],
    semicolon: usize,
}

impl Store {
    fn at(unit: &Unit, name: usize, function: &Function) -> Option<Self> {
        let brackets = two_indices(unit, name)?;
        let after = brackets[3] + 1;
        let equals = match unit.text(after) {
            "[" => unit.closer(after)? + 1,
            "." => after + 2,
            _ => after,
        };
        let starts_a_statement = [";", "{", "}", ")", ":", "else"].contains(&unit.text_before(name));
        if !starts_a_statement || unit.text(equals) != "=" {
            return None;
        }
        let end = unit.outermost(name..function.body.end).find(|index| [";", ",", ")"].contains(&unit.text(*index)))?;
        (unit.text(end) == ";").then_some(Self { name, brackets, semicolon: end })
    }

    /// Are both indices the counters of loops around it? Such a store clears or copies the array.
    fn visits_every_cell(&self, unit: &Unit, function: &Function) -> bool {
        let is_around = |index: &usize| unit.text(*index) == "for" && statement_end(unit, *index) >= self.semicolon;
        let counter = |keyword: usize| {
            let equals = (keyword..unit.closer(keyword + 1)?).find(|index| unit.text(*index) == "=")?;
            Some(unit.text_before(equals))
        };
        let counters: Vec<_> = (function.body.start..self.name).filter(is_around).filter_map(counter).collect();
        let is_a_counter = |&[open, close]: &[usize; 2]| close == open + 2 && counters.contains(&unit.text(open + 1));
        self.brackets.as_chunks().0.iter().all(is_a_counter)
    }
}

/// The last token of the statement that starts at `index`.
fn statement_end(unit: &Unit, mut index: usize) -> usize {
    let mut open_ifs = 0;
    loop {
        while let ("for" | "while" | "if", Some(closer)) = (unit.text(index), unit.closer(index + 1)) {
            open_ifs += usize::from(unit.text(index) == "if");
            index = closer + 1;
        }
        let semicolon = || unit.outermost(index..unit.tokens.len()).find(|end| unit.text(*end) == ";");
        let end = if unit.text(index) == "{" { unit.closer(index) } else { semicolon() }.unwrap_or(index);
        if open_ifs == 0 || unit.text(end + 1) != "else" {
            return end;
        }
        (index, open_ifs) = (end + 2, open_ifs - 1);
    }
}

/// The first two pairs of brackets after `name`.
fn two_indices(unit: &Unit, name: usize) -> Option<[usize; 4]> {
    let pair = |open: usize| if unit.text(open) == "[" { unit.closer(open) } else { None };
    let first = pair(name + 1)?;
    Some([name + 1, first, first + 1, pair(first + 1)?])
}

/// How the size of an array is known.
#[derive(Clone)]
enum Size {
    Declared,
    /// It is a parameter, so it is really a pointer. This is the number of rows that its declaration gives.
    Promised(String),
    /// It is a vector of vectors.
    Stored,
    /// It is a parameter that is only a pointer.
    Unknown,
}

impl Size {
    /// An expression that is true if `name[lab_i][lab_j]` exists.
    fn test(&self, name: &str) -> String {
        match self {
            Self::Declared => format!("LAB_FITS({name}, lab_i) && LAB_FITS(*{name}, lab_j)"),
            Self::Promised(rows) => format!("(unsigned long)lab_i < ({rows}) && LAB_FITS(*{name}, lab_j)"),
            Self::Stored => format!("(size_t)lab_i < {name}.size() && (size_t)lab_j < {name}[lab_i].size()"),
            Self::Unknown => "1".to_owned(),
        }
    }
}

/// The two-dimensional arrays that `span` declares.
fn declared_in<'a>(unit: &Unit<'a>, span: Span) -> impl Iterator<Item = (&'a str, Size)> {
    let first = unit.text(span.start);
    span.filter(|index| *index > 0 && unit.tokens[*index].is_word()).filter_map(move |name| {
        // One declaration may have several names, as in `char letter, picture[200][200];`.
        let is_in_a_list = unit.text_before(name) == "," && ["char", "unsigned", "int", "bool"].contains(&first);
        let follows_a_type =
            is_in_a_list || (unit.tokens[name - 1].is_word() && !["else", "return"].contains(&unit.text_before(name)));
        let kind = unit.words(name.saturating_sub(12)..name).filter(|word| *word != "&");
        let is_vectors = kind.clone().rev().take(2).eq([">", ">"]) && kind.filter(|word| *word == "vector").count() > 1;
        match two_indices(unit, name) {
            Some(_) if follows_a_type => Some((unit.text(name), Size::Declared)),
            _ => is_vectors.then_some((unit.text(name), Size::Stored)),
        }
    })
}

fn size_of_parameter(unit: &Unit, function: &Function, name: &str) -> Size {
    let place = (function.returns.end..function.body.start).find(|index| unit.text(*index) == name);
    match place.and_then(|place| two_indices(unit, place)) {
        Some([open, close, ..]) if close > open + 1 => {
            Size::Promised(unit.words(open + 1..close).collect::<Vec<_>>().join(" "))
        }
        _ => Size::Unknown,
    }
}

/// Makes each store tell the driver its two indices. The array may be too small for linelab's lines, so a store outside
/// it is only recorded.
pub fn record_stores(unit: &Unit, edits: &mut Edits) {
    let globals: Vec<_> = unit.globals.iter().flat_map(|span| declared_in(unit, span.clone())).collect();
    for function in &unit.functions {
        let pointers = function.parameters.iter().filter(|parameter| parameter.kind.ends_with('*'));
        let mut arrays: Vec<_> = pointers.map(|it| (it.name, size_of_parameter(unit, function, it.name))).collect();
        arrays.extend(declared_in(unit, function.returns.end..function.body.end).chain(globals.iter().cloned()));
        for store in function.body.clone().filter_map(|index| Store::at(unit, index, function)) {
            let Some((name, size)) = arrays.iter().find(|(name, _)| *name == unit.text(store.name)) else { continue };
            if store.visits_every_cell(unit, function) {
                continue;
            }
            let record =
                format!("); lab_store(\"{name}\", lab_i, lab_j); if ({}) {name}[lab_i][lab_j]", size.test(name));
            edits.replace(unit.tokens[store.name].bytes(), "{ const long lab_i =");
            for (bracket, text) in store.brackets.into_iter().zip(["(", "), lab_j =", "(", &record]) {
                edits.replace(unit.tokens[bracket].bytes(), text);
            }
            edits.replace(unit.tokens[store.semicolon].bytes(), "; }");
        }
    }
}
