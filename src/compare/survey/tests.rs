use super::finding::Topic;
use super::*;
use crate::gpu::{Api, Gpu};
use crate::raster::{Axis, Coord, LastPixel, Ties};

/// A rasterizer with known quirks, to test the inference on.
struct MadeUp<F>(F);

impl<F: Fn(Line) -> Vec<Pixel>> Rasterizer for MadeUp<F> {
    fn draw(&self, figures: &mut dyn Iterator<Item = Figure>, each: OnFigure) -> Result<(), GpuError> {
        for figure in figures {
            let second = figure.then.map(|then| self.0(Line::new(figure.line.end, then)));
            each(figure, &[self.0(figure.line), second.unwrap_or_default()].concat());
        }
        Ok(())
    }
}

fn rule(line: Line) -> Vec<Pixel> {
    Algorithm::DiamondExit.pixels(line, None, LastPixel::Omit)
}

fn survey(suites: &[Suite], draw: impl Fn(Line) -> Vec<Pixel>) -> Survey {
    crate::tasks::block_on(Survey::new(
        &MadeUp(draw),
        &SurveyPlan { suites: suites.into(), lines: 2000, ..SurveyPlan::default() },
        &Progress::default(),
    ))
    .unwrap()
}

fn found(survey: &Survey, topic: Topic) -> &Finding {
    survey.findings.iter().find(|finding| finding.topic == topic).unwrap()
}

#[test]
fn the_rule_itself_is_exact_everywhere_and_has_no_quirks() {
    let survey = survey(&Suite::ALL, rule);
    let counts: Vec<_> = survey.tallies.iter().map(|tally| (tally.exact, tally.lines())).collect();
    assert_eq!(counts, [23_409, 32_400, 2000, 500, 10_000].map(|lines| (lines, lines)));
    let expected = [
        "diamond-exit rule. It fits 100%",
        "--ties opengl",
        "always drawn",
        "always left out",
        "does not matter",
        "8 bits or more",
    ];
    assert_eq!(survey.findings.len(), expected.len());
    for (finding, words) in survey.findings.iter().zip(expected) {
        assert!(finding.summary.contains(words), "{}", finding.summary);
    }
}

#[test]
fn each_tie_rule_is_recognised_and_only_start_and_end_depend_on_direction() {
    for ties in Ties::ALL {
        let survey = survey(&[], |line| Algorithm::Bresenham.pixels(line, Some(ties), LastPixel::Omit));
        assert!(found(&survey, Topic::Ties).summary.contains(&format!("--ties {}", ties.id())));
        let matters = found(&survey, Topic::Direction).summary.starts_with("Direction matters");
        assert_eq!(matters, matches!(ties, Ties::Start | Ties::End), "{ties:?}");
    }
}

#[test]
fn a_tie_habit_with_no_name_is_described() {
    let survey = survey(&[], |line| {
        let mut pixels = Vec::new();
        crate::raster::Ideal::rounding(line.rounded(), line.major_axis()).draw(LastPixel::Omit, &mut pixels);
        pixels
    });
    let summary = &found(&survey, Topic::Ties).summary;
    assert!(
        summary.ends_with("Shallow lines take the upper pixel, and steep lines take the right pixel."),
        "{summary}"
    );
}

#[test]
fn a_lost_first_pixel_is_found_with_its_shortest_line() {
    let survey = survey(&[Suite::Joins], |line| {
        let is_downward = line.major_axis() == Axis::Y && line.dy() < Coord::ZERO;
        rule(line).into_iter().skip(is_downward.into()).collect()
    });
    let finding = found(&survey, Topic::FirstPixel);
    assert_eq!(finding.summary, "The first pixel is lost when a line runs mainly down.");
    assert_eq!(finding.example.line(), Line::whole(0, 0, 0, -1));
    assert!(found(&survey, Topic::Violation).summary.contains("allowance 4"));
}

#[test]
fn closed_lines_are_allowed_alone_but_not_at_joins() {
    let survey = survey(&[Suite::Centres, Suite::Joins], |line| {
        Algorithm::Bresenham.pixels(line, Some(Ties::OpenGl), LastPixel::Draw)
    });
    assert_eq!(found(&survey, Topic::LastPixel).summary, "The last pixel is drawn on every line.");
    assert_eq!((survey.tallies[0].allowed, survey.tallies[1].violations), (23_409, 10_000));
}

#[test]
fn sub_pixel_precision_is_measured() {
    let precision = |snap: fn(f64) -> f64| {
        let survey = survey(&[], |line| rule(line.map(|p| Point::saturating(snap(p.x.to_f64()), snap(p.y.to_f64())))));
        found(&survey, Topic::Precision).summary.clone()
    };
    assert!(precision(|v| (v + 0.5).floor()).contains("truncated to whole pixels"));
    assert!(precision(|v| (v * 16.0 + 0.5).floor() / 16.0).contains("4 bits: endpoints are rounded to 1/16"));
    assert!(precision(|v| (v * 64.0).floor() / 64.0).contains("6 bits: endpoints are truncated to 1/64"));
}

/// The rule, on endpoints whose window coordinates are rounded to `bits` by `round`. With `is_flipped`
/// the driver counts y from the top of a window 64 high.
fn snapping(bits: u32, round: fn(f64) -> f64, is_flipped: bool) -> impl Fn(Line) -> Vec<Pixel> {
    let steps = f64::from(1 << bits);
    let snap = move |window: f64| round(window * steps) / steps;
    move |line| {
        rule(line.map(|point| {
            let [x, y] = point.to_f64().map(|value| value + 32.5);
            Point::saturating(snap(x) - 32.5, if is_flipped { 64.0 - snap(64.0 - y) } else { snap(y) } - 32.5)
        }))
    }
}

#[test]
fn precision_is_found_whatever_the_rounding_and_whichever_way_y_counts() {
    let roundings: [fn(f64) -> f64; 5] =
        [f64::floor, f64::ceil, |v| (v + 0.5).floor(), |v| (v - 0.5).ceil(), f64::round_ties_even];
    for (bits, is_flipped) in (4..=8).flat_map(|bits| [(bits, false), (bits, true)]) {
        for (index, round) in roundings.into_iter().enumerate() {
            let (precision, finding) = precision::infer(&MadeUp(snapping(bits, round, is_flipped))).unwrap();
            let expected = if bits == 8 { Precision::Fine } else { Precision::Bits(bits) };
            assert_eq!(precision, expected, "rounding {index}, flipped {is_flipped}");
            assert!(finding.summary.contains(&format!("is {bits} bits")), "{}", finding.summary);
            assert!(bits > 6 || finding.summary.contains(if index < 2 { "truncated" } else { "rounded" }));
        }
    }
}

#[test]
fn pixels_that_fit_no_model_give_no_precision() {
    let moving = |change: fn(f64) -> f64| {
        move |line: Line| rule(line.map(|p| Point::saturating(change(p.x.to_f64()), change(p.y.to_f64()))))
    };
    let (tenths, hundredths) = (moving(|v| (v * 10.0).round() / 10.0), moving(|v| (v * 100.0).round() / 100.0));
    for draw in [&tenths as &dyn Fn(Line) -> Vec<Pixel>, &hundredths, &moving(|v| v + 0.1), &|_| Vec::new()] {
        let (precision, finding) = precision::infer(&MadeUp(draw)).unwrap();
        assert_eq!(precision, Precision::Unknown);
        assert!(finding.summary.contains("unknown"));
    }
}

#[test]
fn the_closest_rule_is_named_with_the_share_that_fits() {
    for algorithm in [Algorithm::DiamondExit, Algorithm::Direct3d, Algorithm::Bresenham] {
        let closest = survey(&[], |line| algorithm.pixels(line, Some(Ties::End), LastPixel::Omit)).closest_rule;
        assert_eq!(closest, ClosestRule { algorithm, share: 1.0 });
    }
    // The grid has 17 · 9 · 8 vertical lines of some length.
    let closest = survey(&[], |line| if line.dx() == Coord::ZERO { Vec::new() } else { rule(line) }).closest_rule;
    assert_eq!(closest, ClosestRule { algorithm: Algorithm::DiamondExit, share: (23_409.0 - 1224.0) / 23_409.0 });
}

#[test]
fn targets_are_said_to_differ_even_if_only_at_corners() {
    let lifted =
        |line: Line| if line.is_whole() { rule(line) } else { Algorithm::Direct3d.pixels(line, None, LastPixel::Omit) };
    let (differ, finding) = closest_rule::targets([&MadeUp(rule), &MadeUp(lifted)]).unwrap();
    assert!(differ && finding.summary.ends_with("between pixel corners."), "{}", finding.summary);
    assert!(!closest_rule::targets([&MadeUp(rule), &MadeUp(rule)]).unwrap().0);
}

#[test]
fn lost_first_pixels_are_described_in_a_plain_sentence() {
    let summary = |loses: fn(i64, i64) -> bool| {
        let draw =
            |line: Line| rule(line).into_iter().skip(loses(line.dx().units(), line.dy().units()).into()).collect();
        found(&survey(&[], draw), Topic::FirstPixel).summary.clone()
    };
    assert_eq!(summary(|dx, dy| dx + dy < 0), "The first pixel is lost when a line runs mainly down or left.");
    // 24 of the 624 directions probed are horizontal.
    assert_eq!(summary(|_, dy| dy == 0), "The first pixel is lost on 4% of lines, by no simple rule of direction.");
}

#[test]
fn a_cancelled_survey_stops() {
    let progress = Progress::default();
    progress.cancel();
    assert!(matches!(
        crate::tasks::block_on(Survey::new(&MadeUp(rule), &SurveyPlan::default(), &progress)),
        Err(GpuError::Cancelled(_))
    ));
}

#[test]
fn tiling_changes_no_pixel() {
    let (gpu, progress) = (Gpu::headless(Api::Any).unwrap(), &Progress::default());
    let plan = SurveyPlan { lines: 5000, ..SurveyPlan::default() };
    for (suite, target) in Suite::ALL.into_iter().flat_map(|suite| Target::ALL.map(|target| (suite, target))) {
        let figures: Vec<Figure> = suite.figures(&plan).collect();
        let tiled = Tiled { driver: &gpu, target, progress };
        let (together, alone) = (tiled.pixels(&figures).unwrap(), OneByOne(tiled).pixels(&figures).unwrap());
        assert!(together.iter().any(|pixels| pixels.len() > 5));
        let changed = (0..figures.len()).find(|index| together[*index] != alone[*index]);
        assert_eq!(changed.map(|index| figures[index]), None);
    }
}
