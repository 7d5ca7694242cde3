//! Models of Bresenham's loop with a wrong start, a wrong test or wrong updates.

use std::sync::LazyLock;

use super::model::Advice;
use crate::sorting::sort_by_key;

/// Bresenham's loop with any coefficients. The decision value p starts at `start`, and each step adds `straight` or
/// `diagonal` to it. A pair `[a, b]` means a·dy − b·dx.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Recurrence {
    start: [i32; 2],
    straight: [i32; 2],
    diagonal: [i32; 2],
    /// The smallest p that changes the row. Both 0 and 1 are correct.
    threshold: i32,
    slip: Option<Slip>,
}

/// A mistake in the updates that no coefficient describes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Slip {
    /// The loop counts dx down. It has counted this many steps at the first update.
    CountsDown(i32),
    /// These updates have `p =` instead of `p +=`.
    Assigns { straight: bool, diagonal: bool },
    /// Both updates add to the initial value instead of the current one.
    AddsToStart,
}

impl Slip {
    const ALL: [Self; 6] = [
        Self::CountsDown(0),
        Self::CountsDown(1),
        Self::Assigns { straight: true, diagonal: false },
        Self::Assigns { straight: false, diagonal: true },
        Self::Assigns { straight: true, diagonal: true },
        Self::AddsToStart,
    ];

    fn advice(self) -> Advice {
        let (description, hint) = match self {
            Self::CountsDown(_) => (
                "the code changes row too often. The pixels match a dx that gets smaller in each step",
                "Does your loop count dx down? The update of the decision value needs the original dx.",
            ),
            Self::Assigns { .. } => (
                "the code changes row at the wrong steps. The pixels match an update that replaces the decision value instead of adding to it",
                "Does each of your branches add to the old value, as in p = p + 2·dy?",
            ),
            Self::AddsToStart => (
                "the code changes row at the wrong steps. The pixels match updates that always add to the initial decision value",
                "Do you have one variable for the initial value and another for the current one? Which one do your updates add to?",
            ),
        };
        (description, Some(hint))
    }
}

fn weigh([of_dy, of_dx]: [i32; 2], [dx, dy]: [i32; 2]) -> i32 {
    of_dy * dy - of_dx * dx
}

impl Recurrence {
    const RIGHT: Self = Self { start: [2, 1], straight: [2, 0], diagonal: [2, 2], threshold: 0, slip: None };
    /// The decision value is correct, but y moves in the other branch. This is that loop with the opposite sign of p.
    const OTHER_BRANCH: Self = Self { start: [-2, -1], straight: [-2, -2], diagonal: [-2, 0], ..Self::RIGHT };

    /// Every recurrence that is tried. The ones that are closest to correct come first.
    pub fn all() -> &'static [Self] {
        static ALL: LazyLock<Vec<Recurrence>> = LazyLock::new(|| {
            let pairs = |of_dy: &'static [i32], of_dx: &'static [i32]| {
                of_dy.iter().flat_map(move |dy| of_dx.iter().map(move |dx| [*dy, *dx]))
            };
            let (any, update) = (&[2, 1, 0, 4, -1, -2], &[2, 0, 1, 4, -2]);
            let mut all = Vec::from([0, 1].map(|threshold| Recurrence { threshold, ..Recurrence::OTHER_BRANCH }));
            for slip in Slip::ALL.map(Some) {
                all.extend([0, 1].map(|threshold| Recurrence { threshold, slip, ..Recurrence::RIGHT }));
            }
            for (start, straight) in
                pairs(any, any).flat_map(|start| pairs(update, &[0, 2, -2]).map(move |it| (start, it)))
            {
                for diagonal in pairs(update, update) {
                    all.extend([0, 1, -1, 2].map(|threshold| Recurrence {
                        start,
                        straight,
                        diagonal,
                        threshold,
                        slip: None,
                    }));
                }
            }
            sort_by_key(&mut all, |model| (model.differences_from_right(), !model.lacks_an_update()));
            all
        });
        &ALL
    }

    /// The initial decision value. `size` is dx and dy, without their signs.
    pub fn first_value(self, size: [i32; 2]) -> i32 {
        weigh(self.start, size)
    }

    /// Takes the step with the index `k`. Returns whether it changes the row, and the next decision value.
    pub fn step(self, decision: i32, k: i32, size: [i32; 2]) -> (bool, i32) {
        let is_diagonal = decision >= self.threshold;
        let old = match self.slip {
            Some(Slip::CountsDown(counted)) if is_diagonal => decision + self.diagonal[1] * (k + counted),
            Some(Slip::Assigns { diagonal: true, .. }) if is_diagonal => 0,
            Some(Slip::Assigns { straight: true, .. }) if !is_diagonal => 0,
            Some(Slip::AddsToStart) => self.first_value(size),
            _ => decision,
        };
        (is_diagonal, old + weigh(if is_diagonal { self.diagonal } else { self.straight }, size))
    }

    /// Do its lines end far from the correct endpoint?
    pub fn ends_far_away(self) -> bool {
        !self.has_right_updates()
            && (self.lacks_an_update() || self.straight[1] != 0 || self.terms().any(|term| term < 0))
    }

    /// Is a missing update the likely mistake, and not a wrong sign?
    pub fn is_not_updated(self) -> bool {
        self.lacks_an_update() && self.start[0] >= 0
    }

    fn terms(self) -> impl Iterator<Item = i32> {
        [self.start, self.straight, self.diagonal].into_iter().flatten()
    }

    fn differences_from_right(self) -> usize {
        let terms = self.terms().zip(Self::RIGHT.terms()).filter(|(own, right)| own != right).count();
        terms + usize::from(!matches!(self.threshold, 0 | 1)) + usize::from(self.slip.is_some())
    }

    fn has_right_updates(self) -> bool {
        (self.straight, self.diagonal) == (Self::RIGHT.straight, Self::RIGHT.diagonal) && self.slip.is_none()
    }

    fn lacks_an_update(self) -> bool {
        self.straight[0] == 0 || self.diagonal.contains(&0)
    }

    /// Does each update leave the sign of the decision value unchanged?
    fn never_changes_sign(self) -> bool {
        self.straight[1] >= self.straight[0].max(0) && self.diagonal[1] <= self.diagonal[0].min(0)
    }

    /// Does the decision value always pass `test` if each step adds `update`, whatever the slope is?
    fn stays(self, update: [i32; 2], test: impl Fn(i32) -> bool) -> bool {
        const DX: i32 = 12;
        (1..DX).all(|dy| {
            let [start, update] = [self.start, update].map(|pair| weigh(pair, [DX, dy]));
            (0..DX).all(|step| test(start + step * update))
        })
    }

    pub fn advice(self) -> Advice {
        let hint = |hint| Some(hint);
        let updates_are_right = self.has_right_updates();
        match self.start {
            _ if self.terms().eq(Self::OTHER_BRANCH.terms()) => (
                "the code changes row exactly when it should stay in the same row, and stays when it should change",
                hint("In which of your two branches does y move? Is that the branch that subtracts 2·dx?"),
            ),
            _ if let Some(slip) = self.slip => slip.advice(),
            [-1, -2] if self.straight == Self::RIGHT.straight => (
                "the code changes row too early. The initial decision value may have dx and dy exchanged",
                hint(
                    "Which of your variables is dx, and which is dy? Which of them does the initial value multiply by 2?",
                ),
            ),
            _ if self.stays(self.straight, |value| value < self.threshold) => (
                "the code never changes row. The step of y may be missing, or the decision value may be wrong",
                hint(
                    "Print your decision value at each step of this case. Does its sign ever change? Does y move when it does?",
                ),
            ),
            _ if self.stays(self.diagonal, |value| value >= self.threshold) => (
                "the code changes row at every step",
                hint(
                    "Print your decision value at each step of this case. Does its sign ever change? Does x move in both of your branches?",
                ),
            ),
            [..0, ..0] => (
                "the code changes row at the wrong steps. The decision value may have the opposite sign",
                hint(
                    "When the decision value is negative, which of the two pixels is nearer? Which of your variables is dx here?",
                ),
            ),
            _ if self.never_changes_sign() => (
                "the code changes row at every step, or never. The two updates of the decision value may be missing or exchanged",
                None,
            ),
            _ if self.lacks_an_update() => (
                "the code changes row at the wrong steps. The decision value may be updated wrongly, or not at all",
                None,
            ),
            [2, 1] if updates_are_right => (
                "the code changes row one step too early or too late when the two pixels are almost equally near. A division by 2 may have lost a half",
                hint("What is 7 / 2 with integers? If you multiply every term by 2, you do not need to divide."),
            ),
            [4, 1] if updates_are_right => (
                "the code changes row one step too early. The decision value may be updated once before its first test",
                hint(
                    "The initial value 2·dy − dx already includes the first step. Do you test it before you add to it, or after?",
                ),
            ),
            _ if updates_are_right => (
                "the code changes row too early or too late. The decision value may have a wrong initial value",
                hint(
                    "The row should change when the line is half a pixel away. Which initial value makes that happen?",
                ),
            ),
            [2, 1] if self.diagonal == Self::RIGHT.diagonal => (
                "the code changes row too early or too late. The update for a step that stays in its row may be wrong",
                hint("A step that stays in its row adds 2·dy to the decision value. What does your code add?"),
            ),
            [2, 1] if self.straight == Self::RIGHT.straight => (
                "the code changes row too early or too late. The update for a diagonal step may be wrong",
                hint("A diagonal step adds 2·dy − 2·dx to the decision value. What does your code add?"),
            ),
            _ => ("the code changes row too early or too late. One term of the decision value may be wrong", None),
        }
    }
}
