//! Subscripts such as those in pₖ₊₁ and yᵢ. Few fonts have them, so linelab draws the ordinary letter smaller and lower.

const SMALL: &str = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜᵢᵣᵤᵥⱼ";
const ORDINARY: &str = "0123456789+−=()aeoxhklmnpstiruvj";

/// A subscript's size, as a part of the type's.
pub const SCALE: f32 = 0.68;

/// The ordinary letter, if `c` is a subscript.
pub fn letter_of(c: char) -> Option<char> {
    SMALL.chars().zip(ORDINARY.chars()).find(|(small, _)| *small == c).map(|(_, ordinary)| ordinary)
}
