//! Reads the menu that a program prints, such as "1. DDA  2. Bresenham".

use crate::lab::Exercise;
use crate::lab::naming::exercise_named;
use crate::lab::runner::Answer;

/// The lists of choices in a program's text. Each counts up from 0 or 1.
pub struct Menu {
    /// A program may have one list for the algorithm, and another for the style.
    lists: Vec<Vec<Choice>>,
}

struct Choice {
    number: i32,
    /// The words after the number.
    after: String,
    /// The words before the number, on the same line.
    before: String,
}

impl Menu {
    pub fn of(answer: &Answer) -> Self {
        Self::read(&format!("{} {}", answer.printed, answer.facts.prompts))
    }

    fn read(text: &str) -> Self {
        const MOST_WORDS: usize = 6;
        let text = text.to_lowercase();
        let in_lines = text.lines().enumerate();
        let words: Vec<_> = in_lines
            .flat_map(|(line, text)| text.split(|c: char| !c.is_alphanumeric()).map(move |word| (line, word)))
            .filter(|(_, word)| !word.is_empty())
            .collect();
        let is_a_word = |(_, word): &&(usize, &str)| word.parse::<i32>().is_err();
        let mut lists = Vec::<Vec<Choice>>::new();
        for (at, (line, word)) in words.iter().enumerate() {
            let Ok(number) = word.parse::<i32>() else { continue };
            let after = words[at + 1..].iter().take_while(is_a_word);
            let before = words[..at].iter().rev().take_while(|it| is_a_word(it) && it.0 == *line);
            let [after, before] = [after.take(MOST_WORDS).collect(), before.take(MOST_WORDS).collect()]
                .map(|words: Vec<&(usize, &str)>| words.iter().map(|it| it.1).collect::<Vec<_>>().join(" "));
            let choice = Choice { number, after, before };
            match lists.last_mut() {
                _ if choice.after.is_empty() && choice.before.is_empty() => {}
                Some(list) if list[list.len() - 1].number + 1 == number => list.push(choice),
                _ if number <= 1 => lists.push(vec![choice]),
                _ => {}
            }
        }
        Self { lists }
    }

    /// The choices that are algorithms for lines. Both must be in the menu, which shows on which side of the numbers
    /// the labels are.
    fn algorithms(&self) -> Vec<(i32, Exercise)> {
        // Prompts such as "point 1" make a list too.
        let is_a_label = |text: &String| exercise_named(text).is_some() || text.contains("dot");
        let is_a_menu = |list: &&Vec<Choice>| list.len() > 1 && list.iter().any(|it| is_a_label(&it.after));
        let Some(list) = self.lists.iter().find(is_a_menu) else { return Vec::new() };
        let labels: [fn(&Choice) -> &str; 2] = [|it| &it.after, |it| &it.before];
        let mut readings = labels.into_iter().map(|label| {
            let named = list.iter().filter_map(|it| Some((it.number, exercise_named(label(it))?)));
            named.filter(|(_, exercise)| *exercise != Exercise::Circle).collect::<Vec<_>>()
        });
        readings.find(|named| named.iter().any(|it| it.1 != named[0].1)).unwrap_or_default()
    }

    /// Which algorithm for lines is this choice?
    pub fn exercise(&self, choice: i32) -> Option<Exercise> {
        self.algorithms().into_iter().find_map(|(number, exercise)| (number == choice).then_some(exercise))
    }

    /// The choice for an ordinary line, in a menu that also has dotted or dashed ones.
    pub fn solid_line(&self) -> Option<i32> {
        let is_solid = |it: &&Choice| ["solid", "simple", "normal"].iter().any(|word| it.after.contains(word));
        let has_gaps =
            |list: &&Vec<Choice>| list.iter().any(|it| it.after.contains("dot") || it.after.contains("dash"));
        self.lists.iter().filter(has_gaps).flatten().find(is_solid).map(|it| it.number)
    }

    /// The choices that are worth typing.
    pub fn likely_choices(&self) -> Vec<i32> {
        self.solid_line().into_iter().chain(self.algorithms().into_iter().map(|(number, _)| number)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_label_may_be_on_either_side_of_its_number() {
        let exercises = |text: &str| [1, 2, 3].map(|choice| Menu::read(text).exercise(choice));
        let (dda, bres) = (Some(Exercise::Dda), Some(Exercise::Bres));
        assert_eq!(exercises("DDA or Bresenham?\n1. DDA\n2. Bresenham\n3. Exit\nPoint 1: Point 2:"), [dda, bres, None]);
        assert_eq!(exercises("Point 1: Point 2: Press 1 for midpoint, 2 for DDA"), [bres, dda, None]);
        assert_eq!(exercises("DDA - 1, Bresenham - 2, circle - 3. Your choice:"), [dda, bres, None]);
        assert_eq!(exercises("Not DDA!\n1. Bresenham\n2. Exit"), [None; 3]);
        assert_eq!(Menu::read("0. Bresenham 1. DDA").likely_choices(), [0, 1]);
    }

    #[test]
    fn the_solid_line_may_be_in_a_second_menu() {
        let menu = Menu::read("Algorithm: 1. DDA 2. Bresenham. Style: 1. Dashed 2. Solid");
        assert_eq!((menu.exercise(2), menu.solid_line()), (Some(Exercise::Bres), Some(2)));
    }
}
