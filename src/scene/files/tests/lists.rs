//! Line lists.

use std::fmt::Write as _;

use super::*;

#[test]
fn a_list_reads_the_same_however_it_was_saved_or_typed() {
    for text in [
        "1,2,3.5,-4\n5,6,7,8",
        " 1, 2, 3.5, -4,\r\n\r\n5 ,6 ,7 ,8\r\n\u{1a}",
        "1;2;3,5;-4\r5;6;7;8\r;;;\r",
        "sep=;\n1;2;3,5;−4\n5;6;7;8;",
        "1\t2\t3,5\t-4\n5\t\t6\t7\t8",
        "1  2 3.5 –4 # the first\n// the second\n5\u{a0}6 +7 8e0",
        "(1, 2) -> (3.5, -4)\n(5,6)→(7,8)",
        "(1; 2) to (3,5; -4)\n[5, 6, 7, 8]",
        "1,2 -> 3.5,-4\n(5, 6), (7, 8)",
        "\"1\",\"2\",\"3,5\",\"-4\"\n\"5,6,7,8\"",
        "x0,y0,x1,y1\n1,2,3.5,-4\n5,6,7,8",
        "Lab 3, 2026-12-01, 10:30\n\nX1;X2;Y1;Y2\n1;3,5;2;-4\n5;7;6;8",
        "x,xend,y,yend\n1,3.5,2,-4\n5,7,6,8",
        "My lines\n1 2 3.5 -4\n5 6 7 8",
        "(x0, y0) -> (x1, y1)\n(1, 2) -> (3.5, -4)\n(5, 6) -> (7, 8)",
        "# x0 x1 y0 y1\n1 3.5 2 -4\n5 7 6 8",
        "# x0 and x1 are columns, and y0 and y1 are rows\n1 2 3.5 -4\n5 6 7 8",
        "# each row is x0 y0 x1 y1 in pixels\n1 2 3.5 -4\n5 6 7 8",
        "#,x0,y0,x1,y1\n9,1,2,3.5,-4\n10,5,6,7,8",
        "name,Y2 (px),x_2,note,y1,x1\n\"a, b\",-4,3.5,\"two\nrows\",2,1\n# a comment,\"\n5\" nail,8,7,,6,5",
        "colour\tstart x\tstart y\tend x\tend y\n#ff0000\t1\t2\t3.5\t-4\n\t5\t6\t7\t8",
        ",x0,y0,x1,y1\n,1,2,3.5,-4\n1,5,6,7,8",
        ",0,1,2,3\n0,1.0,2.0,3.5,-4.0\n1,5.0,6.0,7.0,8.0",
        "\t0\t1\t2\t3\n0\t1\t2\t3.5\t-4\n1\t5\t6\t7\t8",
        "\"\",\"V1\",\"V2\",\"V3\",\"V4\"\n\"1\",1,2,3.5,-4\n\"2\",5,6,7,8",
        "\"x0\" \"y0\" \"x1\" \"y1\"\n\"1\" 1 2 3.5 -4\n\"2\" 5 6 7 8",
        "   x0  y0   x1  y1\n0   1   2  3.5  -4\n1   5   6  7.0   8",
        "\"name\",\"x0\",\"y0\",\"x1\",\"y1\",\"n\"\n\"a\",1,2,3.5,-4,9,\n\"b\",5,6,7,8,9,",
        "# once x0 x1 y0 y1\n# x0 y0 x1 y1\n1 2 3.5 -4\n5 6 7 8",
        ",1,2,3.5,-4\n,5,6,7,8",
        "# x0 y0 x1 y1\n1 2 3.5 -4\n# x1 y1 x2 y2\n5 6 7 8",
        "#### #### #### ####\n#TODO,,,\n1,2,3.5,-4\n#9,9,9,9\n#NOTE, rows 1, 2, 3\n5,6,7,8",
        "name,x0,y0,x1,y1\n#N/A,1,2,3.5,-4\n#FF0000,5,6,7,8",
        "x0 y0 x1 y1 label\n1 2 3.5 -4 first\n5 6 7 8",
    ] {
        assert_eq!(lines(Kind::List, text), [line(1.0, 2.0, 3.5, -4.0), Line::whole(5, 6, 7, 8)], "{text:?}");
    }
}

#[test]
fn a_list_reads_the_same_in_each_encoding() {
    let text = "Größen\r\nx0;y0;x1;y1\r\n1;2;3;–4\r\n";
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{text}").encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    for bytes in [
        format!("\u{feff}{text}").into_bytes(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        b"Gr\xf6\xdfen\r\nx0;y0;x1;y1\r\n1;2;3;\x964\r\n".to_vec(),
    ] {
        assert_eq!(lines(Kind::List, &bytes), [Line::whole(1, 2, 3, -4)]);
        assert_eq!(opened(Kind::List, bytes).unwrap().notices, ["line 1 was read as a title: 'Größen'"]);
    }
}

#[test]
fn a_faulty_or_ambiguous_row_is_refused_with_its_number() {
    for (text, row, words) in [
        ("1,2,3,4\n\n1,2,3\n", 3, "found 3"),
        ("1,2,3\n1,2,3,4\n", 1, "found 3"),
        ("1,2,x,4\n1,2,3,4\n", 1, "'x' is not a number"),
        ("3\n1,2,3,4\n5,6,7,8\n", 1, "there are 2"),
        ("1,2,3,4\nfillRect(1, 2, 3, 4);\n", 2, "not a number"),
        ("[[1,2],[3,4],[5,6],[7,8]]\n", 1, "found 8"),
        ("[[1,2,3],[4,5,6,7,8]]\n", 1, "found 8"),
        ("1 2 8 5 0.5 0.125 9\n", 1, "--columns"),
        ("1\u{a0}20,2,3,4\n", 1, "not a number"),
        ("1,5,2,5,3,5,4,5\n", 1, "found 8"),
        ("1,2,3,4\n1,,3,4\n", 2, "empty"),
        ("1,2,3,4\nTotal\n", 2, "'Total' is not a number"),
        ("1,2,3,4\n(1,2) -> (3)\n", 2, "found 3"),
        ("1,2,3,4\n1,2,inf,4\n", 2, "inf is not a finite number"),
        ("1,2,3,2000000\n", 1, "1,048,576"),
        ("1\t2\t3\t1,234\n", 1, "thousands"),
        ("1;2;3;4\n1;2;3;1.234\n", 2, "thousands"),
        ("1;2;3;1,234\n1;2;3;0.5\n", 1, "thousands"),
        ("x0,y0,x1\n1,2,3\n", 1, "needs the columns"),
        ("xmin,xmax,ymin,ymax\n1,2,3,4\n", 1, "needs the columns"),
        ("1,2 3,4\n", 1, "two points or two numbers"),
        ("name,x0,y0,x1,y1\na,1,2,3,4\nTotal,1,2,3,4\n", 3, "sums"),
        ("x,x,y,y\n1,2,3,4\n", 1, "needs the columns"),
        ("x0,y0,x1,y1,x2,y2\n1,2,3,4,5,6\n", 1, "more than two points"),
        ("x0,y0,x1,y1,X1\n1,2,3,4,5\n", 1, "twice"),
        ("id,x0,y0,x1,y1\n1,2,3,4\n", 2, "5 columns"),
        ("id,x0,y0,x1,y1\n1,2,3,4,5,5\n", 2, "5 columns"),
        ("id,x0,y0,x1,y1\n#1,2,3,4,5\n", 2, "a comment or data"),
        ("x0,y0,x1,y1\n1,2,3,4\n#N/A,#N/A,#N/A,#N/A\n", 3, "'#N/A' is not a number"),
        ("#DIV/0!,#DIV/0!,#DIV/0!,#DIV/0!\n1,2,3,4\n", 1, "'#DIV/0!' is not a number"),
        ("1;2;3;4\n#¡VALOR!;2;3;4\n", 2, "'#¡VALOR!' is not a number"),
        ("1\t2\t3\t4\n####\t2\t3\t4\n", 2, "'####' is not a number"),
        ("1,2,3,4\n\"#REF!\",,3,4\n", 2, "'#REF!' is not a number"),
        ("x0,y0,x1,y1,name\n1,2,3,4,a\n#NAME?,2,3,4,b\n", 3, "'#NAME?' is not a number"),
        ("# x0 y0 x1 y1\n1 2 3 4\n# x0 x1 y0 y1\n5 7 6 8\n", 3, "different order"),
        (",1,2,3.5,-4\n1,5,6,7,8\n", 2, "found 5"),
        ("name,x0,y0,x1,y1\n\"a\",1,2,3,4,5\n", 2, "5 columns"),
        (",0,1,2,3,\n0,1,,3,4,\n", 2, "empty"),
        ("5,(6),7,(8)\n", 1, "'(6)' is not a number"),
        (",a,b,c\n0,1,2,3\n", 1, "there are 3 columns"),
        (",xmin,xmax,ymin,ymax\n0,1,2,3,4\n", 1, "needs the columns"),
        ("x0 y0 x1 y1\n0 1 2 3 4\n", 2, "4 columns, but this line has 5"),
        ("ans =\n\n   1.0e+03 *\n\n  0.0010  0.0020  0.0030  1.0000\n", 3, "factor"),
        ("Line 1: (1,2) -> (3,4)\n", 1, "'Line 1:' is not a point"),
        ("1. (1,2) -> (3,4)\n", 1, "'1.' is not a point"),
        ("(3,4) <- (1,2)\n", 1, "'<-' is not a point"),
        ("x0,y0,x1,y1,note\n1,2,3,4,\"open\n5,6,7,8,lost\n", 2, "never closed"),
    ] {
        assert_refused(Kind::List, text, Some(row), words);
    }
    assert_refused(Kind::List, "# nothing\n", None, "no lines");
    assert_refused(Kind::List, "PK\u{3}\u{4}\0\0\0 and so on, for a while", None, "not a text file");
}

#[test]
fn a_guess_about_the_first_row_is_reported() {
    let notices = |text| opened(Kind::List, text).unwrap().notices;
    assert_eq!(
        notices("0,1,2,3\n5,6,7,8"),
        ["line 1 was read as the segment (0,1)→(2,3); remove it if these are column numbers"]
    );
    assert_eq!(
        notices(",0,1,2,3\n0,5,6,7,8"),
        ["line 1 was read as a header, and the first column as labels; the columns are read as x0, y0, x1, y1"]
    );
    assert_eq!(notices("   x0 y0 x1 y1\n0   5  6  7  8"), ["the first column has no name, so it was read as labels"]);
    assert!(notices("x0,y0,x1,y1\n0,1,2,3\n5,6,7,8").is_empty());
}

#[test]
fn other_numbers_settle_a_doubtful_one() {
    assert_eq!(lines(Kind::List, "1\t2\t0,5\t1,125"), [line(1.0, 2.0, 0.5, 1.125)]);
    assert_eq!(lines(Kind::List, "1;2;3;1,125"), lines(Kind::List, "1,2,3,1.125"));
}

#[test]
fn random_lists_come_back_as_they_were_written() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..500 {
        let expected: Vec<Line> = (0..rng.usize(1..6)).map(|_| random_line(&mut rng, 2000, 4)).collect();
        let (separator, mark) =
            rng.choice([(",", "."), (", ", "."), (";", ","), ("\t", ","), ("\t", "."), ("  ", ".")]).unwrap();
        let (end, minus) = (rng.choice(["\n", "\r\n", "\r", "\n\n"]).unwrap(), rng.choice(["-", "−"]).unwrap());
        let (has_header, mut order) = (rng.bool(), vec![0, 1, 2, 3]);
        let mut text = String::new();
        if has_header {
            order.extend(rng.bool().then_some(4));
            rng.shuffle(&mut order);
            let names = rng.choice([["x0", "y0", "x1", "y1", "id"], ["X1", "Y1", "X2", "Y2", "Name"]]).unwrap();
            write!(text, "{}{end}", order.iter().map(|column| names[*column]).collect::<Vec<_>>().join(separator))
                .unwrap();
        }
        for line in &expected {
            let cell = |column: &usize| {
                line.to_f64()
                    .get(*column)
                    .map_or("a".to_owned(), |value| value.to_string().replace('.', mark).replace('-', minus))
            };
            write!(text, "{}{end}", order.iter().map(cell).collect::<Vec<_>>().join(separator)).unwrap();
        }
        assert_eq!(lines(Kind::List, &text), expected, "{text:?}");
    }
}

#[test]
fn what_is_beside_the_numbers_is_left_out_with_a_notice() {
    for (text, words) in [
        (
            "/Line {moveto lineto stroke} bind def\n1 setlinewidth\n%%%BEGIN\n1 2 8 5 Line\n0 0 3 3 Line\n%%%END\nshowpage",
            "%%%END",
        ),
        ("2\n1 2 8 5\n0 0 3 3", "the count"),
        ("1 2 8 5 red\n0,0,3,3,dark blue", "'red' on line 1"),
        ("draw_line(1, 2, 8, 5);\ncv2.line(image, (0, 0), (3, 3), RED)", "'draw_line'"),
        ("[[1,2,8,5],[0,0,3,3]]", ""),
        ("[((1, 2), (8, 5)), ((0, 0), (3, 3))]", ""),
        ("[\n  [1, 2, 8, 5],\n  [0, 0, 3, 3]\n]", ""),
        ("[[[1 2 8 5]]\n\n [[0 0 3 3]]]", ""),
    ] {
        assert_eq!(lines(Kind::List, text), [Line::whole(1, 2, 8, 5), Line::whole(0, 0, 3, 3)], "{text}");
        assert!(opened(Kind::List, text).unwrap().notices.concat().contains(words), "{text}");
    }
}

#[test]
fn a_no_break_space_separates_thousands() {
    for text in ["1\u{a0}200,2,3.5,4", "1\u{202f}200;2;3,5;4", "id;x0;y0;x1;y1\na;1\u{a0}200,0;2;3,5;4"] {
        assert_eq!(lines(Kind::List, text), [line(1200.0, 2.0, 3.5, 4.0)], "{text}");
    }
}

#[test]
fn columns_can_be_chosen_by_their_places() {
    let hints = Hints { grid: None, columns: "2,4,3,5".parse().ok() };
    for text in ["9 1 3.5 2 4 0.125", "id,a,b,c,d,p\n,1,3.5,2,4,0.1", "x;1;3,5;2;4;7", "[9, 1, 3.5, 2, 4]"] {
        let scene = parse(text.as_bytes(), None, hints, &Progress::default()).unwrap().scene;
        assert_eq!(*scene.shapes, [Shape::Line(line(1.0, 2.0, 3.5, 4.0))], "{text}");
    }
    assert!(parse(b"1 2 3 4", None, hints, &Progress::default()).unwrap_err().reason.contains("column 5"));
    assert!(["1,2,3", "0,1,2,3", "1,1,2,3"].iter().all(|text| text.parse::<Columns>().is_err()));
}
