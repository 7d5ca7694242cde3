//! Combinations of mistakes: each must be named, and must not raise the credit.

use super::*;

const OF_ANY_LINE: [D; 6] =
    [D::FirstPixelMissing, D::LastPixelMissing, D::Overshoots, D::SteepGaps, D::NegativeSlope, D::NeedsLeftToRight];

/// Of each pair, the first leaves no trace of the second.
const HIDES: [[D; 2]; 5] = [
    // In this circle, whose step past the diagonal lands on a mirror image.
    [D::ErrorMisscaled, D::Overshoots],
    [D::IntegerDivision, D::Truncates],
    [D::IntegerDivision, D::NegativeSlope],
    [D::ErrorNotUpdated, D::ErrorMisscaled],
    [D::SteepGaps, D::AxesNotSwappedBack],
];

fn assert_every_pair(exercise: Exercise, scope: Scope, code: Code, mistakes: &[D]) {
    assert_eq!(graded(exercise, scope, code, &[]).diagnosis(), None);
    let alone: Vec<_> = mistakes.iter().map(|mistake| graded(exercise, scope, code, &[*mistake]).credit()).collect();
    let mut faults = Vec::new();
    for (first, second) in (0..mistakes.len()).flat_map(|first| (first..mistakes.len()).map(move |it| (first, it))) {
        let mut made = vec![mistakes[first], mistakes[second]];
        made.dedup();
        let has = |pair: &[D; 2]| pair.iter().all(|it| made.contains(it));
        if [[D::LastPixelMissing, D::Overshoots], [D::DiagonalPixelMissing, D::Overshoots]].iter().any(has) {
            continue;
        }
        let grade = graded(exercise, scope, code, &made);
        let found: Vec<_> = grade.mistakes.iter().map(|mistake| mistake.diagnosis).collect();
        let is_hidden = |mistake: &D| {
            HIDES.iter().skip(usize::from(exercise != Exercise::Circle)).any(|pair| has(pair) && pair[1] == *mistake)
        };
        let is_named =
            made.iter().all(|it| found.contains(it) || is_hidden(it)) && found.iter().all(|it| made.contains(it));
        let shows_it = grade
            .mistakes
            .iter()
            .all(|it| it.example.as_ref().is_some_and(|case| !case.is_right() && case.task.size() > 4));
        if !is_named || !shows_it || grade.credit() > alone[first].min(alone[second]) {
            faults.push(format!(
                "{made:?}: {found:?}, {} against {} and {}",
                grade.credit(),
                alone[first],
                alone[second]
            ));
        }
    }
    assert!(faults.is_empty(), "{exercise:?}, {scope:?}: {faults:#?}");
}

#[test]
fn every_pair_of_mistakes_in_dda_is_named_and_earns_no_more_than_either() {
    for scope in [Scope::All, Scope::Positive] {
        assert_every_pair(Exercise::Dda, scope, dda, &[&[D::Truncates, D::IntegerDivision], &OF_ANY_LINE[..]].concat());
    }
}

#[test]
fn every_pair_of_mistakes_in_bresenham_is_named_and_earns_no_more_than_either() {
    let own = [D::ErrorNotUpdated, D::ErrorMisscaled, D::AxesNotSwappedBack];
    assert_every_pair(Exercise::Bres, Scope::All, bres, &[&own, &OF_ANY_LINE[..]].concat());
}

#[test]
fn every_pair_of_mistakes_in_a_circle_is_named_and_earns_no_more_than_either() {
    let all = [D::AxisPixelsMissing, D::DiagonalPixelMissing, D::Overshoots, D::OctantsMissing, D::ErrorMisscaled];
    assert_every_pair(Exercise::Circle, Scope::All, circle, &all);
}

#[test]
fn mistakes_that_show_only_in_rare_cases_are_named_beside_each_other_one() {
    let rare = [D::WrongTie, D::ZeroLength, D::Overflow];
    let wrong_rows = [D::ErrorNotUpdated, D::ErrorMisscaled];
    let others = [&rare, &wrong_rows[..], &[D::AxesNotSwappedBack], &OF_ANY_LINE].concat();
    let pairs = rare.into_iter().flat_map(|first| others.iter().map(move |second| [first, *second]));
    let faults = pairs.filter_map(|made| {
        let grade = graded(Exercise::Bres, Scope::All, bres, &made);
        let found: Vec<_> = grade.mistakes.iter().map(|mistake| mistake.diagnosis).collect();
        // Nothing is said of ties or of long lines while there are pixels that are plainly wrong.
        let is_hidden = |it: &D| match it {
            D::WrongTie => wrong_rows.contains(&made[1]) || made[1] == D::Overshoots,
            _ => *it == D::Overflow && wrong_rows.contains(&made[1]),
        };
        let is_named =
            made.iter().all(|it| found.contains(it) || is_hidden(it)) && found.iter().all(|it| made.contains(it));
        let earns_less = grade.credit() <= graded(Exercise::Bres, Scope::All, bres, &made[..1]).credit();
        (!is_named || !earns_less).then(|| format!("{made:?}: {found:?}, {earns_less}"))
    });
    assert_eq!(faults.collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn fixing_one_of_several_mistakes_never_lowers_the_credit() {
    let exercises: [(_, Code, _); 3] = [
        (Exercise::Dda, dda, [&[D::Truncates, D::IntegerDivision], &OF_ANY_LINE[..]].concat()),
        (
            Exercise::Bres,
            bres,
            [&[D::ErrorNotUpdated, D::ErrorMisscaled, D::AxesNotSwappedBack], &OF_ANY_LINE[..]].concat(),
        ),
        (
            Exercise::Circle,
            circle,
            vec![D::AxisPixelsMissing, D::DiagonalPixelMissing, D::OctantsMissing, D::ErrorMisscaled],
        ),
    ];
    let (mut rng, mut faults) = (fastrand::Rng::with_seed(1), Vec::new());
    for (exercise, code, mut made) in exercises.into_iter().cycle().take(30) {
        rng.shuffle(&mut made);
        // One loop cannot both stop short and go too far.
        let dropped = rng.choice([D::Overshoots, D::LastPixelMissing]);
        made.retain(|mistake| Some(*mistake) != dropped);
        let credits: Vec<_> =
            (2..=4).map(|count| graded(exercise, Scope::All, code, &made[..count]).credit()).collect();
        faults.extend((!credits.iter().rev().is_sorted()).then(|| format!("{:?}: {credits:?}", &made[..4])));
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn nearly_right_code_earns_most_of_the_credit_and_more_than_code_that_never_rounds() {
    let credit = |code, mistakes: &[D]| graded(Exercise::Dda, Scope::All, code, mistakes).credit();
    let right_above_zero: Code = |_, numbers| {
        let casts = |value: i32| if value < 0 { value + 1 } else { value };
        dda(&|_| false, numbers).into_iter().map(|(x, y)| (casts(x), casts(y))).collect()
    };
    let never_rounds = credit(dda, &[D::Truncates]);
    for nearly_right in [credit(dda, &[D::LastPixelMissing]), credit(right_above_zero, &[])] {
        assert!(
            nearly_right > 0.75 && nearly_right > never_rounds && nearly_right < 1.0,
            "{nearly_right}, {never_rounds}"
        );
    }
    assert!(credit(|_, _| Vec::new(), &[]) < 0.001);
}
