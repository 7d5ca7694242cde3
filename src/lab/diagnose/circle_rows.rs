//! Models of the midpoint circle's loop with a wrong start or wrong increments.

/// The loop, with every term doubled. The decision value starts at `start[0] − start[1]·r`. A straight step adds
/// 4x + `straight`, and a diagonal step adds 4(x − y) + `diagonal`, where x and y are from before the step.
#[derive(Clone, Copy)]
struct Recurrence {
    start: [i32; 2],
    straight: i32,
    diagonal: i32,
}

impl Recurrence {
    /// A start of 1 − 2r gives the loop that tests p ≤ 0, which passes too.
    const RIGHT_STARTS: [[i32; 2]; 2] = [[3, 2], [1, 2]];
    const RIGHT: Self = Self { start: [3, 2], straight: 6, diagonal: 10 };

    /// The row in each column, starting at column 1.
    fn rows(self, radius: i32) -> impl Iterator<Item = i32> {
        let (mut row, mut decision) = (radius, self.start[0] - self.start[1] * radius);
        (0..).map(move |x| {
            let is_diagonal = decision >= 0;
            decision += if is_diagonal { 4 * (x - row) + self.diagonal } else { 4 * x + self.straight };
            row -= i32::from(is_diagonal);
            row
        })
    }
}

/// Says which part of the loop is wrong, if a model gives exactly these rows. `circles` has each radius, with the row of
/// each column from column 1.
pub fn cause(circles: &[(i32, Vec<i32>)]) -> Option<&'static str> {
    let fits_ahead = |model: Recurrence, columns: usize| {
        // The last step may cross the diagonal.
        circles.iter().all(|(radius, rows)| {
            rows.iter().rev().skip(1).rev().copied().zip(model.rows(*radius).skip(columns)).all(|(a, b)| a == b)
        })
    };
    let fits = |model: Recurrence| fits_ahead(model, 0);
    let any_fits = |increments: &[[i32; 2]]| with_increments(increments).any(fits);
    let mut starts = (-4..=10).flat_map(|constant| [-2, 0, 1, 2, 4, 8].map(|of_radius| [constant, of_radius]));
    let other_increments: Vec<_> = (0..=12).flat_map(|straight| (0..=20).map(move |it| [straight, it])).collect();
    if fits(Recurrence::RIGHT) {
        None
    } else if any_fits(&[[10, 18], [10, 14], [6, 14], [6, 18]]) {
        Some(
            "The pixels match increments that are slightly too large. This can happen when a formula needs the old x and y, but gets the new ones.",
        )
    } else if any_fits(&[[2, 2], [2, 6], [6, 6], [6, 2]]) {
        Some(
            "The pixels match increments that are slightly too small. This can happen when a formula needs the new x and y, but gets the old ones.",
        )
    } else if starts.any(|start| fits(Recurrence { start, ..Recurrence::RIGHT })) {
        Some(
            "The pixels match a decision value with the correct increments, but a wrong initial value. Moving x at the wrong point in the loop can have the same effect.",
        )
    } else if any_fits(&other_increments) {
        Some("The pixels match a correct initial value, but a wrong number in an increment, such as the 3 in 2x + 3.")
    } else if with_increments(&other_increments).any(|model| fits_ahead(model, 1)) {
        Some(
            "The pixels match a loop that draws after it has moved y, but before it has moved x. An increment seems to be wrong too.",
        )
    } else {
        None
    }
}

/// The loops with a correct start, and each pair of a straight and a diagonal increment.
fn with_increments(increments: &[[i32; 2]]) -> impl Iterator<Item = Recurrence> {
    let with_start =
        move |start| increments.iter().map(move |&[straight, diagonal]| Recurrence { start, straight, diagonal });
    Recurrence::RIGHT_STARTS.into_iter().flat_map(with_start)
}
