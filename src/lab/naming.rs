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

/// BLA is short for Bresenham's line algorithm. It is also a part of words such as "black", so it must be a word of its
/// own, as in `bla_line`, `drawBLA` or `blaTk`.
fn has_bla(name: &str) -> bool {
    let starts_a_word = |before: char, c: char| !before.is_alphabetic() || (before.is_lowercase() && c.is_uppercase());
    let letters: Vec<char> = format!(" {name} ").chars().collect();
    letters.windows(5).any(|it| {
        let is_over = !it[4].is_alphabetic() || starts_a_word(it[3], it[4]);
        it[1..4].iter().map(char::to_ascii_lowercase).eq("bla".chars()) && starts_a_word(it[0], it[1]) && is_over
    })
}

pub fn exercise_named(name: &str) -> Option<Exercise> {
    match (has_any(name, &[DDA]), has_bla(name) || has_any(name, &[BRESENHAM, SHORT_BRESENHAM])) {
        _ if has_any(name, &[LOOK_ALIKES]) => None,
        _ if names_a_circle(name) => Some(Exercise::Circle),
        (true, false) => Some(Exercise::Dda),
        (false, true) => Some(Exercise::Bres),
        _ => None,
    }
}

/// DDA or Bresenham, even if the name is for a circle. Many helpers have "circle" in their names.
pub fn algorithm_named(name: &str) -> Option<Exercise> {
    exercise_named(&name.to_lowercase().replace("circ", " ")).or(has_bla(name).then_some(Exercise::Bres))
}

/// `text` may be a whole file.
pub fn mentions_an_algorithm(text: &str) -> bool {
    has_any(text, &[DDA, BRESENHAM, MIDPOINT])
}

/// Is this the name of one of the other exercises that a graphics course has?
pub fn names_another_exercise(name: &str) -> bool {
    has_any(name, &[LOOK_ALIKES, OTHER_EXERCISES])
}

/// "Dot" alone is often the name of a function that draws one pixel.
pub fn names_gaps(name: &str) -> bool {
    has_any(name, &[&["dash", "dotted", "doted"]])
}

/// Some courses call the octants zones.
pub fn names_an_octant(name: &str) -> bool {
    has_any(name, &[&["octant", "zone"]])
}

pub fn names_a_line(name: &str) -> bool {
    has_any(name, &[&["line"]])
}

pub fn names_a_circle(name: &str) -> bool {
    has_any(name, &[&["circ"]])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bla_counts_only_as_a_word() {
        for name in ["bla.c", "BLA", "drawBLA", "blaTk.py", "my_bla2", "drawBla"] {
            assert_eq!(exercise_named(name), Some(Exercise::Bres), "{name}");
        }
        for name in ["black", "BLACK", "drawBlank", "tabla", "bl"] {
            assert_eq!(exercise_named(name), None, "{name}");
        }
    }
}
