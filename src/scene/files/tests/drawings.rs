//! SVG drawings.

use super::*;

#[test]
fn svg_transforms_and_view_boxes_are_honoured_and_y_is_turned_up() {
    let size = "width='20' height='10'";
    for text in [
        svg(size, "<line x1='2' y1='4' x2='6' y2='8'/>"),
        svg("viewBox='0 0 20 10'", "<polyline points='2,4 6,8'/>"),
        svg(&format!("{size} viewBox='-1 -1 10 5'"), "<path d='M0 1l2 2'/>"),
        svg(&format!("{size} viewBox='0 0 5 5'"), "<path d='M-1.5 2 L.5 4'/>"),
        svg(size, "<g transform='translate(2 4)'><line x2='2' y2='2' transform='scale(2)'/></g>"),
        svg(size, "<line x1='4' y1='-2' x2='8' y2='-6' style='transform: rotate(90deg)'/>"),
        svg(size, "<line x1='18' y1='6' x2='14' y2='2' transform='rotate(180)' transform-origin='center'/>"),
        svg(
            size,
            "<switch><line systemLanguage='la'/><line x1='2' y1='4' x2='6' y2='8'/><line/></switch><line opacity='0'/>",
        ),
        svg(size, "<g visibility='hidden'><line/><line x1='2' y1='4' x2='6' y2='8' visibility='visible'/></g>"),
        svg(size, "<defs><line id='a' x2='4' y2='4'/></defs><use xlink:href='#a' x='10%' y='4'/>"),
        svg(
            size,
            "<symbol id='a' viewBox='0 0 1 1'><path d='M0 0 1 1'/></symbol><use href='#a' x='2' y='4' width='4' height='4'/>",
        ),
    ] {
        assert_eq!(lines(Kind::Svg, &text), [Line::whole(2, 6, 6, 2)], "{text}");
    }
}

#[test]
fn what_an_svg_has_besides_straight_segments_is_counted() {
    let body = "<path d='M0 0H4C5 0 5 4 4 4z'/><circle r='1'/><circle r='2'/><text>a</text><image href='other.svg'/>\
        <use href='other.svg#a'/><rect width='1' height='1' display='none'/>";
    let opened = opened(Kind::Svg, svg("viewBox='0 0 4 4'", body)).unwrap();
    assert_eq!(*opened.scene.shapes, [Line::whole(0, 4, 4, 4), Line::whole(4, 0, 0, 4)].map(Shape::Line));
    assert!(opened.notices[0].ends_with("2 circles, 1 curve, 1 hidden element, 1 image, 1 outside reference, 1 text"));
}

#[test]
fn markers_clip_paths_and_masks_are_counted_where_they_are_used() {
    let body = "<marker id='m'><path d='M0 0H1'/></marker><g marker-end='url(#m)' clip-path='url(#c)'><line x2='4'/>\
        <line x2='3' style='marker-start: url(#m); mask: url(#k)'/><line x2='2' marker-end='none'/></g>";
    let opened = opened(Kind::Svg, svg("viewBox='0 0 4 4'", body)).unwrap();
    assert_eq!(opened.scene.shapes.len(), 3);
    assert!(opened.notices[0].ends_with(": 1 clip path, 2 markers, 1 mask"), "{:?}", opened.notices);
}

#[test]
fn a_faulty_or_endless_svg_is_refused() {
    let levels =
        (1..=6).map(|level| format!("<g id='g{level}'>{}</g>", format!("<use href='#g{}'/>", level - 1).repeat(10)));
    let multiplied = format!("<path id='g0' d='M0 0{}'/>{}", "c1 2 3 4 5 6".repeat(2000), levels.collect::<String>());
    assert_refused(Kind::Svg, &svg("", &multiplied), Some(2), "32 MiB");
    assert_refused(Kind::Svg, &svg("", &multiplied.replace("c1 2 3 4 5 6", "")), Some(2), "1,000,000 elements");
    assert_refused(Kind::Svg, &svg("display='none'", "<line x2='4'/>"), None, "1 hidden element");
    assert_refused(Kind::Svg, &svg("", "<g id='a'><use href='#a'/></g>"), Some(2), "cycle");
    assert_refused(Kind::Svg, &svg("", &"<g>".repeat(100_000)), Some(2), "nested");
    assert_refused(Kind::Svg, &svg("viewBox='0 0 9 9'", "<line x2='1e30'/>"), None, "1,048,576");
    let external = format!("<!DOCTYPE svg [<!ENTITY e SYSTEM 'other.xml'>]>{}", svg("", "&e;"));
    assert_refused(Kind::Svg, &external, Some(2), "entity");
}

/// The expected lines are where Chromium puts them.
#[test]
fn an_svg_is_read_as_a_browser_shows_it() {
    let deep = format!("{}<line x2='10'/>{}", "<g opacity='.5'>".repeat(198), "</g>".repeat(198));
    for (body, words) in [
        ("<line font-size='5' x2='2em'/>", ""),
        ("<line x2='10'/><rect width='3' height='3' fill='none'/>", "1 hidden"),
        ("<g fill='none' stroke='none'><line id='a' x2='10'/></g><use href='#a' stroke='red'/>", "1 hidden"),
        ("<style>.off { display: none }</style><line class='off' x2='3'/><line x2='10'/>", "1 hidden"),
        ("<polyline points='0,0 10,0 4'/>", "line 2: the points"),
        ("<path d='M0 0H10L4'/>", "line 2: the path"),
        ("<line x2='0.625rem'/>", "1rem is read as 16"),
        ("<line x1='one' x2='10' transform='translateX(3)'/>", "translateX(3)\" cannot be read"),
        ("<line x1='-3' x2='7' style='stroke: red; transform: translateX(3px)'/>", ""),
        ("<style><![CDATA[line { transform: rotate(0.25turn) scaleY(2) }]]></style><line y2='-5'/>", ""),
        ("<path d='m9 9A1e300 1 0 0 0 0 0a0 1 0 0 0 10 0'/>", "1 curve"),
        (
            "<pattern id='p' width='1' height='1'><line x2='1'/></pattern><line x2='10' fill='none' stroke='url(#p)'/>",
            "",
        ),
        (&deep, ""),
    ] {
        let text = svg("viewBox='0 0 20 9' style='background-color: white'", body);
        assert_eq!(lines(Kind::Svg, &text), [Line::whole(0, 9, 10, 9)], "{body}");
        assert!(opened(Kind::Svg, &text).unwrap().notices.concat().contains(words), "{body}");
    }
    let rounded = lines(Kind::Svg, svg("viewBox='0 0 20 20'", "<rect width='20' height='20' rx='-1' ry='5'/>"));
    assert_eq!((rounded.len(), rounded[0]), (4, Line::whole(5, 20, 15, 20)));
}

#[test]
fn an_svg_with_too_many_elements_is_refused_before_it_is_parsed() {
    for (root, element) in [("<svg>", "<line/>"), ("<s:svg xmlns:s='http://www.w3.org/2000/svg'>", "<s:line/>")] {
        // The XML parser would stop at the unknown entity, with a different message.
        let text = format!("{root}&unknown;\n{}", element.repeat(1_000_000));
        let problem = opened(Kind::Svg, text).unwrap_err();
        assert!(problem.row == Some(2) && problem.reason.contains("limit of 1,000,000 elements"), "{problem:?}");
    }
}

#[test]
fn an_ignored_transform_gets_its_notice_whatever_came_before_it() {
    let earlier = ["", "<line x2='1rem'/>", "<path d='M0 0H1L4'/><line x1='one'/>"].map(|faults| faults.repeat(5));
    for before in earlier.iter().map(String::as_str).chain(["<line style='transform: perspective(1px)'/>"]) {
        for (body, words) in [
            ("<line x2='4' style='transform: translate(50%)'/>", "'transform: translate(50%)' is not supported"),
            ("<style>line { /* move */ transform: translate(50%) }</style>", "translate(50%)"),
            ("<style>\n<![CDATA[line { transform: translate(50%) }]]>\n</style>", "translate(50%)"),
            ("<line x2='4' style='rotate: 45deg'/>", "'rotate: 45deg' is not supported"),
            ("<line x2='4' transform='translateX(3)'/>", "translateX(3)"),
        ] {
            let text = svg("viewBox='0 0 20 9'", &format!("<line x2='1'/>{before}{body}"));
            let notices = opened(Kind::Svg, &text).unwrap().notices;
            assert!(notices.concat().contains(words), "{notices:?} for {text}");
        }
    }
    let many = svg("viewBox='0 0 20 9'", &"<line x2='4' style='scale: 2'/>".repeat(5));
    let notices = opened(Kind::Svg, many).unwrap().notices;
    assert!(notices.len() == 4 && notices[3].contains("5 unsupported CSS transforms"), "{notices:?}");
}
