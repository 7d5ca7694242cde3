//! Lesson files.

use super::*;

pub const LESSON: &str = r#"format = 2
title = "Week 3"
[[slide]]
caption = "Which pixel next?"
shapes = ["line 3,7,9,11"]
algorithm = "midpoint"
tab = "steps"
step = 2

[[slide]]
working = ["a", "b"]
shapes = ["line 0,0,1,1", "strip 0,0,1,1,4,2"]
overlays = ["signs"]
hide = ["pixels"]
shape = 2
segment = 2
"#;

#[test]
fn a_lesson_opens_with_each_slides_own_keys() {
    use crate::scene::look::{Overlay, Tab};
    let lesson = lesson_from(LESSON).unwrap();
    let [first, second] = &lesson.slides[..] else { panic!("{lesson:?}") };
    assert_eq!(
        (&*lesson.title, &*first.caption, first.look.tab, first.step),
        ("Week 3", "Which pixel next?", Tab::Steps, Some(2))
    );
    assert_eq!(
        [first, second].map(|slide| slide.scene.settings.algorithm),
        [Algorithm::Midpoint, Algorithm::Bresenham]
    );
    assert_eq!(
        [Overlay::Signs, Overlay::Pixels, Overlay::TrueLine].map(|overlay| second.look.shows(overlay)),
        [true, false, true]
    );
    assert_eq!((second.working.len(), second.selected), (2, crate::scene::Handle { shape: 1, point: 1 }));
}

#[test]
fn every_built_in_lesson_is_saved_as_it_is_and_any_caption_stays_text() {
    let mut own = lesson_from(LESSON).unwrap();
    let slide = &mut std::sync::Arc::make_mut(&mut own.slides)[0];
    slide.caption = "\"\"\"''' \\ \n[[slide]]\nformat = 9\u{1b} é".to_owned();
    slide.working = vec![slide.caption.clone(), String::new()];
    for lesson in crate::scene::lessons::ALL.iter().chain([&own]) {
        let mut saved = Vec::new();
        lesson_file::write(&mut saved, lesson).unwrap();
        assert_eq!(opened(Kind::Scene, saved).unwrap().lesson.as_ref(), Some(lesson));
    }
}

#[test]
fn a_bad_slide_is_refused_by_its_number() {
    for (from, to, row, words) in [
        ("step = 2", "step = 7", 3, "slide 1: there is no step 7"),
        ("step = 2", "step = -1", 8, "slide 1: invalid value"),
        ("step = 2", "step = 2\nuntil = 1", 3, "slide 1: `until` is before"),
        ("\"steps\"", "\"labs\"", 7, "slide 1: there is no tab 'labs'"),
        ("signs", "sines", 13, "slide 2: there is no overlay 'sines'"),
        ("working", "workings", 11, "slide 2: unknown field `workings`"),
        ("0,0,1,1,4,2", "0,0,1", 12, "slide 2: expected an x and a y"),
        ("shape = 2", "shape = 0", 10, "slide 2: the slide has no such"),
        ("shape = 2", "shape = = 2", 15, "slide 2: "),
        ("shapes = [\"line 3,7,9,11\"]", "", 3, "slide 1: missing field `shapes`"),
        ("Which pixel next?", &"é".repeat(401), 3, "slide 1: the caption is longer than the limit of 400"),
    ] {
        assert_refused(Kind::Scene, &LESSON.replace(from, to), Some(row), words);
    }
    assert_refused(Kind::Scene, "format = 2\ntitle = 'a'", None, "at least one [[slide]]");
    assert_refused(Kind::Scene, &LESSON.replace("format = 2", "format = 1"), None, "format = 2");
    assert_refused(Kind::Scene, &format!("format = 2\n{}", "[[slide]]\nshapes = []\n".repeat(501)), None, "500 slides");
}

#[test]
fn a_lesson_in_an_old_encoding_is_never_garbled_silently() {
    let read = |caption: &[u8]| {
        let bytes = [b"format = 2\n[[slide]]\nshapes = []\ncaption = '", caption, b"'\n"].concat();
        let opened = open_bytes("a.toml".as_ref(), &bytes, Hints::default(), &Progress::default());
        opened
            .map(|it| (it.lesson.unwrap().slides[0].caption.clone(), it.notices.concat()))
            .map_err(|error| error.to_string())
    };
    let cases = [
        (encoding_rs::WINDOWS_1251.encode("Какой пиксель ближе к линии?").0.into_owned(), "Windows-1251"),
        (encoding_rs::GBK.encode("哪个像素离直线更近 p").0.into_owned(), "GBK"),
        (["2·dy − dx ".as_bytes(), b"\xff"].concat(), "has a byte that is not"),
    ];
    for (caption, words) in cases {
        let error = read(&caption).unwrap_err();
        assert!(error.starts_with("a.toml:4: ") && error.contains(words) && error.contains("UTF-8"), "{error}");
    }
    let (caption, notice) = read(b"Quel pixel est le plus pr\xe8s ?").unwrap();
    assert!(caption == "Quel pixel est le plus près ?" && notice.contains("Windows-1252"));
}

#[test]
fn a_slide_of_text_needs_no_shapes_and_working_names_its_points() {
    let lesson = lesson_from("format = 3\n[[slide]]\npanes = 'none'\nworking = ['a']").unwrap();
    assert!(lesson.slides[0].scene.shapes.is_empty());
    let points = |line| crate::scene::lesson::points_in(line).collect::<Vec<_>>();
    assert_eq!(points("From (3,7), M = (4, 7.5), and F(−5,9) = 1"), [[-5.0, 9.0], [4.0, 7.5]]);
    assert!(points("F(M) = F(x, y) + ROUND(1,2)").is_empty());
}
