//! Short lines, whose moves are cheaper to look up than to work out.

use std::hint::select_unpredictable as pick;

use super::rightward::Rightward;
use super::stroke::Stroke;

/// Lines of up to this many steps are short.
pub const STEPS: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Move {
    /// The line has ended.
    Stay,
    Straight,
    Diagonal,
}

/// The moves of every short line, by whether it steps on a tie, by dx and by dy.
static MOVES: [[[[Move; STEPS]; STEPS + 1]; STEPS + 1]; 2] = {
    const SIDE: usize = STEPS + 1;
    let (mut table, mut cell) = ([[[[Move::Stay; STEPS]; SIDE]; SIDE]; 2], 0);
    while cell < 2 * SIDE * SIDE * STEPS {
        let (k, dy, dx, tie) =
            (cell % STEPS, cell / STEPS % SIDE, cell / STEPS / SIDE % SIDE, cell / STEPS / SIDE / SIDE);
        if k < dx && dy <= dx {
            let bias = (dx + tie - 1) / 2;
            let rises = ((k + 1) * dy + bias) / dx > (k * dy + bias) / dx;
            table[tie][dx][dy][k] = if rises { Move::Diagonal } else { Move::Straight };
        }
        cell += 1;
    }
    table
};

/// Twelve moves are always made, the spare ones on the last pixel again, which is cheaper than the
/// mispredicted branch that ends a loop.
#[inline]
pub fn draw(line: Rightward, bytes: &mut [u8], value: u8) {
    let Stroke { course, first: mut index, .. } = line.whole();
    let strides = [0, pick(course.is_steep(), course.row, 1), course.row + 1];
    bytes[index as usize] = value;
    let mut make = |moves: &[Move]| {
        for kind in moves {
            index += strides[*kind as usize];
            bytes[index as usize] = value;
        }
    };
    let (usual, rest) =
        MOVES[usize::from(line.steps_on_tie)][course.major() as usize][course.minor() as usize].split_at(12);
    make(usual);
    if rest[0] != Move::Stay {
        make(rest);
    }
}
