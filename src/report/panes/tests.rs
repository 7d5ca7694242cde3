use emath::{Pos2, Rect, vec2};

use super::close_up::Layout;
use super::*;
use crate::raster::{Algorithm, Conventions, Grid, Line, Recording, Trace, YAxis};
use crate::report::figure::{Board, Item, Pen, Text};

fn recording(line: Line, algorithm: Algorithm, y_axis: YAxis) -> Recording {
    let conventions = Conventions { y_axis, ..Conventions::default() };
    Recording::new(Trace::new(Subject::Line { line, algorithm, conventions }), Grid::centred(99, 99))
}

fn close_up_texts(room: Rect, moment: Moment, is_concealed: bool) -> Vec<Text> {
    let mut figure = Figure::new(room.size(), &Palette::LIGHT, 15.0);
    let (scene, practice) = (Scene::default(), if is_concealed { Practising::Guided } else { Practising::Off });
    let content = Content::new(&scene, ViewSettings { practice, ..ViewSettings::default() }, Handle::default());
    close_up::draw(&mut figure, room, moment, &Content { moment: Some(moment), ..content });
    let text = |item| if let Item::Text(text) = item { Some(text) } else { None };
    figure.items.into_iter().filter_map(text).filter(|text| !text.words.is_empty()).collect()
}

#[test]
fn the_close_ups_labels_cover_nothing_in_any_octant() {
    let ends = [(7, 3), (3, 7), (-3, 7), (-7, 3), (-7, -3), (-3, -7), (3, -7), (7, -3), (14, 1), (9, 8), (0, 4)];
    for ((x, y), algorithm) in ends.into_iter().flat_map(|end| Algorithm::ALL.map(|algorithm| (end, algorithm))) {
        for (y_axis, size) in [(YAxis::Up, vec2(410.0, 200.0)), (YAxis::Down, vec2(480.0, 520.0))] {
            let (recording, room) = (
                recording(Line::whole(-20, 10, x - 20, y + 10), algorithm, y_axis),
                Rect::from_min_size(Pos2::ZERO, size),
            );
            for moment in (0..=recording.trace.rows.len()).map(|drawn| Moment { recording: &recording, drawn }) {
                let board = moment.step().map(|step| Layout::new(room, moment.trace(), &step).board.rect());
                let texts = close_up_texts(room, moment, false);
                let rects: Vec<_> = texts.iter().map(|text| text.rect().shrink(0.5)).chain(board).collect();
                for (index, rect) in rects.iter().enumerate() {
                    let is_clear =
                        room.contains_rect(*rect) && !rects[..index].iter().any(|other| other.intersects(*rect));
                    assert!(is_clear, "{algorithm:?} to ({x},{y}), {y_axis:?}, {} drawn, item {index}", moment.drawn);
                }
            }
        }
    }
}

#[test]
fn on_a_falling_line_the_upper_label_is_on_the_upper_pixel() {
    // From (−6,3) the line is at 2.625 in the next column: 0.375 from E, and 0.625 from SE.
    let recording = recording(Line::whole(-6, 3, 2, 0), Algorithm::BresenhamP, YAxis::Up);
    let (room, moment) =
        (Rect::from_min_size(Pos2::ZERO, vec2(500.0, 300.0)), Moment { recording: &recording, drawn: 1 });
    let mut texts = close_up_texts(room, moment, false);
    texts.sort_by(|a, b| a.place.y.total_cmp(&b.place.y));
    let words: Vec<_> = texts.iter().map(|text| text.words.as_str()).collect();
    assert_eq!(words, ["E (-5,3)", "d_upper = 0.38", "SE (-5,2)", "d_lower = 0.63", "p = −2 < 0 → E"]);
    assert!(close_up_texts(room, moment, true).iter().all(|text| !text.words.contains('=')));
}

#[test]
fn an_equation_is_written_with_its_lines_numbers() {
    let formula = |line, algorithm| {
        Equation::of(Subject::Line { line, algorithm, conventions: Conventions::default() }).map(Equation::formula)
    };
    assert_eq!(formula(Line::whole(3, 7, 9, 11), Algorithm::Midpoint).unwrap(), "F(x,y) = −12(y − 7) + 8(x − 3)");
    assert_eq!(formula(Line::whole(0, 0, 2, -5), Algorithm::Midpoint).unwrap(), "F(x,y) = −10x − 4y");
    assert_eq!(formula(Line::whole(2, 2, 6, 4), Algorithm::BresenhamFloat).unwrap(), "D(x,y) = y − 0.5x − 1");
    assert_eq!(formula(Line::whole(2, 2, 2, 4), Algorithm::Dda), None);
}

#[test]
fn the_triangles_labels_go_inside_it_only_when_the_grid_has_no_room_outside() {
    let labels = |grid, algorithm| {
        let mut figure = Figure::new(vec2(500.0, 400.0), &Palette::LIGHT, 15.0);
        let board = Board::fitted(grid, YAxis::Up, Rect::from_min_size(Pos2::ZERO, vec2(500.0, 400.0)));
        let subject =
            Subject::Line { line: Line::whole(-40, -25, 40, 25), algorithm, conventions: Conventions::default() };
        overlays::triangle(&mut Pen::new(&mut figure, board), subject);
        let corner = board.at([40.0, -25.0]);
        let inside = |text: &Text| text.rect().right() < corner.x && text.rect().bottom() < corner.y;
        let label = |item| if let Item::Text(text) = item { Some((text.words.clone(), inside(&text))) } else { None };
        figure.items.into_iter().filter_map(label).collect::<Vec<_>>()
    };
    let sides = |inside| [("dx = 80".to_owned(), inside), ("dy = 50".to_owned(), inside)];
    assert_eq!(labels(Grid::centred(83, 53), Algorithm::Dda), sides(true));
    assert_eq!(labels(Grid::centred(161, 101), Algorithm::Dda), sides(false));
    let derivation: Vec<_> = labels(Grid::centred(161, 101), Algorithm::Midpoint).into_iter().map(|it| it.0).collect();
    assert_eq!(derivation, ["W = 80", "H = 50", "(x, y)"]);
}
