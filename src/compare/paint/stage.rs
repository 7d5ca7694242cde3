//! The steps from what an algorithm draws to what the rule does.

use crate::compare::Cause;

/// How much of an algorithm's difference from the rule has been removed. Each stage includes the stages before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    /// Nothing is changed.
    Actual,
    /// A student's wrong pixels are corrected. So are the pixels of a picture that its lines do not explain.
    Corrected,
    /// Circles and other models of coverage are replaced by what OpenGL is asked to draw.
    Reshaped,
    /// The polygon that took a circle's place gets the scene's width.
    Widened,
    /// Rounding is to the nearest pixel.
    Nearest,
    /// The arithmetic is exact.
    Exact,
    /// The steps are along the major axis.
    Gapless,
    /// Ties go OpenGL's way.
    Ties,
    /// The last pixel is left out.
    HalfOpen,
    /// The endpoints are not rounded. This gives the diamond-exit rule.
    Unrounded,
    /// A rectangle and a line of one pixel in each column become the same shape.
    Outline,
    /// The rule gets the vertices that OpenGL was really given.
    Offset,
}

impl Stage {
    /// Every stage after the first, with the cause of the pixels that it explains.
    pub const REMOVALS: [(Self, Cause); 11] = [
        (Self::Corrected, Cause::Mistake),
        (Self::Reshaped, Cause::Shape),
        (Self::Widened, Cause::Width),
        (Self::Nearest, Cause::Rounding),
        (Self::Exact, Cause::FloatError),
        (Self::Gapless, Cause::Gap),
        (Self::Ties, Cause::Tie),
        (Self::HalfOpen, Cause::LastPixel),
        (Self::Unrounded, Cause::RoundedEndpoint),
        // `triangles::cause` tells this from an edge and a cap.
        (Self::Outline, Cause::Thickness),
        (Self::Offset, Cause::Offset),
    ];
}
