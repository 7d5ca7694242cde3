//! What the name of a function, a file or a menu's choice says about the exercise. Students misspell and shorten these
//! words, so each test looks for a part of a word, in any case.

use super::Exercise;

const DDA: &[&str] = &["dda", "differential"];
const BRESENHAM: &[&str] = &["bres", "brez"];
/// These are enough in a name, but not in a whole file.
const SHORT_BRESENHAM: &[&str] = &["bras", "mid"];
const MIDPOINT: &[&str] = &["midp", "mid_p", "mid p", "mid-p"];
/// These exercises have a midpoint algorithm too.
const LOOK_ALIKES: &[&str] = &["ellip", "elip", "clip"];
const OTHER_EXERCISES: &[&str] = &[
    "cohen", "liang", "bezier", "bazier", "hermite", "spline", "curve", "fill", "scan", "transl", "transf", "scal",
    "rotat", "reflect", "shear", "polygon", "fractal", "koch",
];

fn has_any(text: &str, lists: &[&[&str]]) -> bool {
    let text = text.to_lowercase();
    lists.iter().copied().flatten().any(|part| text.contains(part))
}

pub fn exercise_named(name: &str) -> Option<Exercise> {
    // BLA is short for Bresenham's line algorithm. It is also a part of words such as "black".
    let is_bla = name.split(|c: char| !c.is_alphabetic()).any(|word| word.eq_ignore_ascii_case("bla"));
    match (has_any(name, &[DDA]), is_bla || has_any(name, &[BRESENHAM, SHORT_BRESENHAM])) {
        _ if has_any(name, &[LOOK_ALIKES]) => None,
        _ if names_a_circle(name) => Some(Exercise::Circle),
        (true, false) => Some(Exercise::Dda),
        (false, true) => Some(Exercise::Bres),
        _ => None,
    }
}

/// DDA or Bresenham, even if the name is for a circle. Many helpers have "circle" in their names.
pub fn algorithm_named(name: &str) -> Option<Exercise> {
    exercise_named(&name.to_lowercase().replace("circ", " "))
}

/// `text` may be a whole file.
pub fn mentions_an_algorithm(text: &str) -> bool {
    has_any(text, &[DDA, BRESENHAM, MIDPOINT])
}

/// Is this the name of one of the other exercises that a graphics course has?
pub fn names_another_exercise(name: &str) -> bool {
    has_any(name, &[LOOK_ALIKES, OTHER_EXERCISES])
}

pub fn names_a_line(name: &str) -> bool {
    has_any(name, &[&["line"]])
}

pub fn names_a_circle(name: &str) -> bool {
    has_any(name, &[&["circ"]])
}
