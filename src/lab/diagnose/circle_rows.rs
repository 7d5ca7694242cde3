//! Models of the midpoint circle's loop with a wrong start or wrong increments.

/// The loop, with every term doubled. The decision value starts at `start[0] − start[1]·r`.
#[derive(Clone, Copy)]
struct Recurrence {
    start: [i32; 2],
    straight: Update,
    diagonal: Update,
}

/// The next decision value is `of_old`·p + `of_x`·x + `of_y`·y + `constant`. x and y are from before the step.
#[derive(Clone, Copy)]
struct Update {
    of_old: i32,
    of_x: i32,
    of_y: i32,
    constant: i32,
}

impl Recurrence {
    /// A start of 1 − 2r gives the loop that tests p ≤ 0, which passes too.
    const RIGHT_STARTS: [[i32; 2]; 2] = [[3, 2], [1, 2]];
    const RIGHT: Self = Self {
        start: [3, 2],
        straight: Update { of_old: 1, of_x: 4, of_y: 0, constant: 6 },
        diagonal: Update { of_old: 1, of_x: 4, of_y: -4, constant: 10 },
    };

    /// The row in each column, starting at column 1.
    fn rows(self, radius: i32) -> impl Iterator<Item = i32> {
        let (mut row, mut decision) = (radius, self.start[0] - self.start[1] * radius);
        (0..).map(move |x| {
            let is_diagonal = decision >= 0;
            let update = if is_diagonal { self.diagonal } else { self.straight };
            decision = update.of_old * decision + update.of_x * x + update.of_y * row + update.constant;
            row -= i32::from(is_diagonal);
            row
        })
    }

    /// This loop with each correct start, and each pair of a straight and a diagonal constant.
    fn with_constants(self, constants: &[[i32; 2]]) -> impl Iterator<Item = Self> {
        Self::RIGHT_STARTS.into_iter().flat_map(move |start| {
            constants.iter().map(move |&[straight, diagonal]| Self {
                start,
                straight: Update { constant: straight, ..self.straight },
                diagonal: Update { constant: diagonal, ..self.diagonal },
            })
        })
    }

    /// The loops in which `change` is made to the straight update, to the diagonal update, or to both.
    fn changed(change: impl Fn(Update) -> Update) -> [Self; 3] {
        let (straight, diagonal) = (change(Self::RIGHT.straight), change(Self::RIGHT.diagonal));
        [Self { straight, ..Self::RIGHT }, Self { diagonal, ..Self::RIGHT }, Self { straight, diagonal, ..Self::RIGHT }]
    }
}

/// Says which part of the loop is wrong, if a model gives exactly these rows. `circles` has each radius, with the row of
/// each column from column 1.
pub fn cause(circles: &[(i32, Vec<i32>)]) -> Option<&'static str> {
    const RIGHT: Recurrence = Recurrence::RIGHT;
    let fits_ahead = |model: Recurrence, columns: usize| {
        // The last step may cross the diagonal.
        circles.iter().all(|(radius, rows)| {
            rows.iter().rev().skip(1).rev().copied().zip(model.rows(*radius).skip(columns)).all(|(a, b)| a == b)
        })
    };
    let fits = |model: Recurrence| fits_ahead(model, 0);
    let starts = (-4..=10).flat_map(|constant| [-2, 0, 1, 2, 4, 8].map(|of_radius| [constant, of_radius]));
    let up_to = |most: i32| (-12..=24).flat_map(move |straight| (-20..=most).map(move |it| [straight, it]));
    // With a second mistake, a large constant could fit by chance.
    let (constants, large): (Vec<_>, Vec<_>) = (up_to(24).collect(), up_to(44).collect());
    let any_fits = |models: [Recurrence; 3]| models.into_iter().any(|it| it.with_constants(&constants).any(fits));
    let mut factors = [2, 4, 8, 0, -4].into_iter().flat_map(|of_x| [-2, -4, -8, 0, 4].map(|of_y| (of_x, of_y)));
    if fits(RIGHT) {
        None
    } else if RIGHT.with_constants(&[[10, 18], [10, 14], [6, 14], [6, 18]]).any(fits) {
        Some(
            "The pixels match increments that are slightly too large. This can happen when a formula needs the old x and y, but gets the new ones.",
        )
    } else if RIGHT.with_constants(&[[2, 2], [2, 6], [6, 6], [6, 2]]).any(fits) {
        Some(
            "The pixels match increments that are slightly too small. This can happen when a formula needs the new x and y, but gets the old ones.",
        )
    } else if starts.clone().any(|start| fits(Recurrence { start, ..RIGHT })) {
        Some(
            "The pixels match a decision value with the correct increments, but a wrong initial value. Moving x at the wrong point in the loop can have the same effect.",
        )
    } else if RIGHT.with_constants(&large).any(fits) {
        Some("The pixels match a correct initial value, but a wrong number in an increment, such as the 3 in 2x + 3.")
    } else if RIGHT.with_constants(&constants).any(|model| fits_ahead(model, 1)) {
        Some(
            "The pixels match a loop that draws after it has moved y, but before it has moved x. An increment seems to be wrong too.",
        )
    } else if any_fits(Recurrence::changed(|update| Update { of_old: 0, ..update })) {
        Some("The pixels match an update that replaces the decision value instead of adding to it.")
    } else if factors.any(|(of_x, of_y)| {
        any_fits(Recurrence::changed(|it| Update { of_x, of_y: if it.of_y == 0 { 0 } else { of_y }, ..it }))
    }) {
        Some("The pixels match an increment in which x or y has a wrong factor or a wrong sign, or is missing.")
    } else if RIGHT
        .with_constants(&[[10, 18], [2, 2]])
        .any(|it| starts.clone().any(|start| fits(Recurrence { start, ..it })))
    {
        Some(
            "The pixels match two mistakes together: a wrong initial value, and increments that do not suit the point in the loop where x and y move.",
        )
    } else if circles.iter().all(|(radius, rows)| rows.first() == Some(&(radius - 1))) {
        Some(
            "Even a large circle changes row in its first step, so the decision value may start too high. Its initial value must depend on the radius.",
        )
    } else {
        None
    }
}
