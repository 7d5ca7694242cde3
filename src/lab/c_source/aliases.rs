//! Finds the names that `typedef` and `using` give to types of number and to pointers.

use std::collections::BTreeMap;

use super::{Token, is_number_type};

/// Each name, such as `ll`, and the words of its type.
pub type Aliases<'a> = BTreeMap<&'a str, Vec<&'a str>>;

pub fn of<'a>(tokens: &[Token<'a>]) -> Aliases<'a> {
    let words: Vec<_> = tokens.iter().map(|token| token.text).collect();
    let alias = |statement: &[&'a str]| {
        let start = statement.iter().rposition(|word| ["typedef", "using", "}"].contains(word))?;
        match statement[start..] {
            ["typedef", ref kind @ .., name] | ["using", name, "=", ref kind @ ..] => {
                let is_wanted = kind.last()? == &"*" || kind.iter().all(|word| is_number_type(word));
                is_wanted.then(|| (name, kind.to_vec()))
            }
            // This ends `typedef struct { … } Point, *PointPtr`.
            ["}", record, ",", "*", name] => Some((name, vec![record, "*"])),
            _ => None,
        }
    };
    words.split(|word| *word == ";").filter_map(alias).collect()
}
