//! The order in which a standalone program takes its coordinates.

use std::fmt;
use std::str::FromStr;

use super::Task;

/// Which of a task's numbers the program takes, from first to last.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Order(Vec<usize>);

impl Order {
    const LINE: [&str; 4] = ["x1", "y1", "x2", "y2"];
    const CIRCLE: [&str; 3] = ["cx", "cy", "r"];

    /// The most likely one comes first.
    pub(super) fn usual() -> Vec<Self> {
        [&[0, 1, 2, 3][..], &[0, 2, 1, 3], &[0, 1, 2], &[2, 0, 1], &[2]].map(|places| Self(places.to_vec())).into()
    }

    /// x2,y2,x1,y1.
    pub(super) fn end_first() -> Self {
        Self(vec![2, 3, 0, 1])
    }

    pub(super) fn count(&self) -> usize {
        self.0.len()
    }

    pub(super) fn is_for_circles(&self) -> bool {
        self.count() < 4
    }

    pub(super) fn is_radius_only(&self) -> bool {
        self.count() == 1
    }

    pub(super) fn is_unusual(&self) -> bool {
        !self.is_for_circles() && !self.0.is_sorted()
    }

    pub(super) fn numbers(&self, task: Task) -> Vec<i32> {
        let numbers = task.numbers();
        self.0.iter().map(|place| numbers[*place]).collect()
    }

    pub(super) fn names(&self) -> Vec<&'static str> {
        let all: &[&str] = if self.is_for_circles() { &Self::CIRCLE } else { &Self::LINE };
        self.0.iter().map(|place| all[*place]).collect()
    }
}

impl FromStr for Order {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let given: Vec<_> = text.split(',').map(str::trim).collect();
        let all: &[&str] = if given.len() == 4 { &Self::LINE } else { &Self::CIRCLE };
        let is_complete = given == ["r"] || (given.len() == all.len() && all.iter().all(|name| given.contains(name)));
        let places = given.iter().filter_map(|name| all.iter().position(|known| known == name));
        is_complete
            .then(|| Self(places.collect()))
            .ok_or("name x1, y1, x2 and y2 once each; or cx, cy and r; or just r")
    }
}

impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.names().join(","))
    }
}
