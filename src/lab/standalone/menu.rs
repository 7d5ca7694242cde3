//! Reads the menu that a program prints, such as "1. DDA  2. Bresenham".

use crate::lab::Exercise;
use crate::lab::naming::exercise_named;
use crate::lab::runner::Answer;

/// The words that follow the numbers 1, 2, 3 and so on in a program's text.
pub struct Menu {
    /// A program may have one list for the algorithm, and another for the style.
    lists: Vec<Vec<String>>,
}

impl Menu {
    pub fn of(answer: &Answer) -> Self {
        Self::read(&format!("{} {}", answer.printed, answer.facts.prompts))
    }

    fn read(text: &str) -> Self {
        const MOST_WORDS: usize = 6;
        let text = text.to_lowercase();
        let words: Vec<_> = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
        let number = |word: &str| word.parse::<usize>().ok();
        let mut lists = Vec::<Vec<String>>::new();
        for run in words.chunk_by(|_, next| number(next).is_none()).filter(|run| run.len() > 1) {
            if number(run[0]) == Some(1) {
                lists.push(Vec::new());
            }
            if let Some(labels) = lists.last_mut().filter(|labels| number(run[0]) == Some(labels.len() + 1)) {
                labels.push(run[1..run.len().min(1 + MOST_WORDS)].join(" "));
            }
        }
        Self { lists }
    }

    /// Which algorithm for lines is this choice? Both must be in the menu. If the numbers follow their labels, the
    /// first label is lost, and so that menu names nothing.
    pub fn exercise(&self, choice: i32) -> Option<Exercise> {
        // Prompts such as "point 1" make a list too.
        let is_a_menu = |labels: &&Vec<String>| {
            labels.len() > 1 && labels.iter().any(|label| exercise_named(label).is_some() || label.contains("dot"))
        };
        let named: Vec<_> = self.lists.iter().find(is_a_menu)?.iter().map(|label| exercise_named(label)).collect();
        let has_both = [Exercise::Dda, Exercise::Bres].into_iter().all(|it| named.contains(&Some(it)));
        named.get(usize::try_from(choice - 1).ok()?)?.filter(|it| has_both && *it != Exercise::Circle)
    }

    /// The choice for an ordinary line, in a menu that also has dotted or dashed ones.
    pub fn solid_line(&self) -> Option<i32> {
        let is_solid = |label: &String| ["solid", "simple", "normal"].iter().any(|word| label.contains(word));
        let has_gaps =
            |labels: &&Vec<String>| labels.iter().any(|label| label.contains("dot") || label.contains("dash"));
        let mut choices = self.lists.iter().filter(has_gaps).flat_map(|labels| labels.iter().zip(1..));
        choices.find(|(label, _)| is_solid(label)).map(|(_, choice)| choice)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_choice_is_named_only_if_its_number_comes_before_its_label() {
        let exercises = |text: &str| [1, 2, 3].map(|choice| Menu::read(text).exercise(choice));
        let (dda, bres) = (Some(Exercise::Dda), Some(Exercise::Bres));
        assert_eq!(exercises("DDA or Bresenham?\n1. DDA\n2. Bresenham\n3. Exit\nPoint 1: Point 2:"), [dda, bres, None]);
        assert_eq!(exercises("Point 1: Point 2: Press 1 for midpoint, 2 for DDA"), [bres, dda, None]);
        assert_eq!(exercises("DDA - 1, Bresenham - 2, circle - 3. Your choice:"), [None; 3]);
    }

    #[test]
    fn the_solid_line_may_be_in_a_second_menu() {
        let menu = Menu::read("Algorithm: 1. DDA 2. Bresenham. Style: 1. Dashed 2. Solid");
        assert_eq!((menu.exercise(2), menu.solid_line()), (Some(Exercise::Bres), Some(2)));
    }
}
