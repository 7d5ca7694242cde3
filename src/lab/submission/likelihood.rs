//! Ranks a folder's files, so that the likeliest are tried first. In a large folder, the others are not tried.

use crate::lab::naming::{mentions_an_algorithm, names_a_circle, names_a_line, names_another_exercise};

/// How likely a file is to have one of the exercises. The likeliest is first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Likelihood {
    /// Its path names one of the algorithms.
    Named,
    /// Its path says "line" or "circle", or its text names one of the algorithms.
    Mentioned,
    /// It is named after another exercise, but its text names one of the algorithms.
    Borrowed,
    Unknown,
    OtherExercise,
}

impl Likelihood {
    /// `name` is the file's path within the submission.
    pub fn of(name: &str, text: &str) -> Self {
        match (names_another_exercise(name), mentions_an_algorithm(text)) {
            (true, true) => Self::Borrowed,
            (true, false) => Self::OtherExercise,
            _ if mentions_an_algorithm(name) => Self::Named,
            (_, is_in_the_text) if is_in_the_text || names_a_line(name) || names_a_circle(name) => Self::Mentioned,
            _ => Self::Unknown,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Likelihood;

    #[test]
    fn files_that_name_an_algorithm_come_before_other_exercises() {
        let files = [
            ("lab2/DDAandBres.cpp", ""),
            ("q3.c", "void bresenham("),
            ("LineClipping.py", "def dda("),
            ("house.c", "line(1, 2, 3, 4);"),
            ("midpoint_ellipse.c", ""),
        ];
        assert!(files.map(|(name, text)| Likelihood::of(name, text)).is_sorted_by(|a, b| a < b));
    }
}
