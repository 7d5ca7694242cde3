//! The classification of one octant's lines.

use super::model::{Model, Rows};

/// What an octant's lines look like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    /// The assignment does not ask for this octant.
    NotAsked,
    /// A model predicts every pixel.
    Modelled(Model),
    /// The pixels are close to the true line, but they follow no known rule.
    Near,
    /// Every pixel is right, but the lines are not finished.
    Unfinished,
    /// The lines are near the true line, except for one pixel that is far from it.
    HasAStray,
    /// Each pixel is at (y, x) instead of (x, y).
    Transposed,
    /// There is about one pixel for each step along the shorter axis.
    AlongMinor,
    /// Like `AlongMinor`, but only for the lines that are nearest to the diagonal.
    AlongMinorNearDiagonal,
    /// Steep lines are long enough, but both x and y move in every step.
    Diagonal,
    /// Nothing is drawn, except perhaps the endpoints.
    Blank,
    /// The code crashed or hung, so there are no useful lines to look at.
    Stopped,
    FarFromLine,
}

impl State {
    pub fn fails(self) -> bool {
        !matches!(self, Self::NotAsked | Self::Modelled(_) | Self::Near | Self::Unfinished | Self::HasAStray)
    }

    /// Does the octant follow a model whose lines end far from the correct endpoint?
    pub fn ends_far_away(self) -> bool {
        self.model().is_some_and(|model| model.rows.ends_far_away())
    }

    /// Is there no sign of a pixel in a wrong row?
    pub(super) fn has_right_rows(self) -> bool {
        matches!(self, Self::NotAsked | Self::Unfinished | Self::Modelled(Model { rows: Rows::RIGHT, .. }))
    }

    pub(super) fn model(self) -> Option<Model> {
        if let Self::Modelled(model) = self { Some(model) } else { None }
    }
}
