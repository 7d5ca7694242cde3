mod drawings;
mod lessons;
mod lists;
mod pictures;

use fastrand::Rng;

use super::*;
use crate::raster::tests::{line, random_line};
use crate::raster::{Algorithm, Circle, Coord, LastPixel, Line, Pixel, Ties};
use crate::scene::{Against, Antialiasing, CircleMethod, Settings};

fn opened(kind: Kind, bytes: impl AsRef<[u8]>) -> Result<Opened, Problem> {
    parse(bytes.as_ref(), Some(kind), Hints::default(), &Progress::default())
}

#[track_caller]
fn lines(kind: Kind, bytes: impl AsRef<[u8]>) -> Vec<Line> {
    let opened = opened(kind, &bytes)
        .unwrap_or_else(|problem| panic!("{problem:?} in {:?}", String::from_utf8_lossy(bytes.as_ref())));
    opened.scene.segments().map(|segment| segment.line).collect()
}

#[track_caller]
fn assert_refused(kind: Kind, text: &str, row: Option<usize>, words: &str) {
    let problem = opened(kind, text).map(|opened| opened.scene).expect_err(text);
    assert!(problem.row == row && problem.reason.contains(words), "{problem:?} for {text:?}");
}

const CUBE: &str = "mtllib elsewhere.mtl\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 0 0 1\nv 1 0 1\nv 1 1 1\nv 0 1 1\nvn 0 0 1\n\
    f 1 2 3 4\ng back\nf 8//1 7//1 6//1 5//1\nf 1 5 6 2 # a side\nf 2 6 \\\n 7 3\nf -6 -2 -1 -5\nf 4/9 8/9 5/9 1/9\n";

#[test]
fn a_cube_has_twelve_edges_and_fills_the_grid() {
    let scene =
        parse(CUBE.as_bytes(), None, Hints { grid: Some(Grid::CLASSROOM), columns: None }, &Progress::default())
            .unwrap()
            .scene;
    assert_eq!(scene.shapes.len(), 12);
    assert_eq!(scene.bounds(), Some(Grid::centred(7, 7)));
}

#[test]
fn an_obj_polyline_is_not_closed() {
    let lines = lines(Kind::Obj, "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nl 1 2 3 4\n");
    assert_eq!(lines, [Line::whole(1, 1, 510, 1), Line::whole(510, 1, 510, 510), Line::whole(510, 510, 1, 510)]);
}

#[test]
fn a_model_that_is_flat_but_for_rounding_is_seen_along_its_flat_axis() {
    let corner = [Line::whole(1, 1, 510, 1), Line::whole(510, 1, 510, 510)];
    assert_eq!(lines(Kind::Obj, "v 0 0 0\nv 2 0.000001 0\nv 2 0 2\nl 1 2 3\n"), corner);
    assert_eq!(lines(Kind::Obj, "v 0 0 0\nv -0.000001 0 2\nv 0 2 2\nl 1 2 3\n"), corner);
    assert_eq!(lines(Kind::Obj, "v 0 0 0\nv 0 0 2\nl 1 2\n"), [Line::whole(1, 256, 510, 256)]);
}

#[test]
fn a_faulty_obj_is_refused_with_its_row() {
    assert_refused(Kind::Obj, "v 0 0 0\nv 1 nan 0\n", Some(2), "finite");
    assert_refused(Kind::Obj, "v 0 0 0\nv 1 1 0\nl 1 3\nl 1 2\n", Some(3), "no vertex 3");
    assert_refused(Kind::Obj, "v 0 0 0\nf 0 1 1\n", Some(2), "no vertex '0'");
    assert_refused(Kind::Obj, "v 0 0 0\n", None, "no faces");
}

fn svg(attributes: &str, body: &str) -> String {
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' {attributes}>\n{body}</svg>"
    )
}

/// A file as format 1 wrote it. Every later version must read this.
const FORMAT_1: &str = r#"# A linelab scene. The keys are the command line's options.
format = 1

grid = [30, 20]
origin = [-3, 4]
algorithm = "midpoint"
ties = "left"
omit-last = true
against = "dda"
gl-offset = 0.375
width = 2
smooth = false
msaa = 4
tolerance = 9
sides = 7
polygon = true

shapes = [
    "circle 1,2,3",
    "line 0.00390625,-1,1048576,4",
    "strip 0,0,1,1,2,0.5",
    "loop 0,0,1,1,2,0.5",
]
"#;

#[test]
fn a_format_1_scene_opens_whole_in_a_texture_and_is_saved_as_format_3() {
    let points = [Pixel::new(0, 0).centre(), Pixel::new(1, 1).centre(), line(2.0, 0.5, 0.0, 0.0).start];
    let circle = Shape::Circle(Circle { centre: Pixel::new(1, 2), radius: 3 });
    let shapes = vec![
        circle,
        Shape::Line(line(1.0 / 256.0, -1.0, 1_048_576.0, 4.0)),
        Shape::Strip(points.into()),
        Shape::Loop(points.into()),
    ];
    let settings = Settings {
        algorithm: Algorithm::Midpoint,
        ties: Some(Ties::Left),
        last: LastPixel::Omit,
        against: Against::Cpu(Algorithm::Dda),
        target: crate::scene::Target::Texture,

        gl_offset: Coord::from_units(96),
        width: Coord::whole(2),
        antialiasing: Antialiasing::Msaa(4),
        tolerance: 9,
        sides: 7,
        circles: CircleMethod::Polygon,
        ..Settings::default()
    };
    let scene = Scene { settings, ..Scene::new(Grid { origin: Pixel::new(-3, 4), width: 30, height: 20 }, shapes) };
    assert_eq!(opened(Kind::Scene, FORMAT_1).unwrap().scene, scene);
    let mut saved = Vec::new();
    scene_file::write(&mut saved, &scene).unwrap();
    assert_eq!(opened(Kind::Scene, &saved).unwrap().scene, scene);
    assert!(String::from_utf8(saved).unwrap().contains("\nformat = 3\n"));
}

#[test]
fn a_newer_or_faulty_scene_is_refused_by_name() {
    assert_refused(Kind::Scene, "format = 4\nlayers = 3\n", None, "format 4");
    assert_refused(Kind::Scene, "format = 3\nshapes = []\nwindow = [0, 480]", Some(3), "window 0×480");
    assert_refused(Kind::Scene, "format = 3\nshapes = []\nwindow-origin = [0, 4]", Some(3), "needs a `window`");
    assert_refused(Kind::Scene, "[package]\nname = 'a'\n", None, "not a linelab scene");
    assert_refused(Kind::Scene, &FORMAT_1.replace("sides", "side"), Some(15), "side");
    assert_refused(Kind::Scene, &FORMAT_1.replace("1,2,3", "1,2,nan"), Some(19), "nan");
    assert_refused(Kind::Scene, &FORMAT_1.replace("[30,", "[5000,"), Some(4), "4096");
    assert_refused(Kind::Scene, &FORMAT_1.replace("[-3,", "[2147483647,"), None, "origin");
}

#[test]
fn too_many_steps_are_refused() {
    assert_refused(Kind::List, &"-1000000 0 1000000 0\n".repeat(2001), None, "4,000,000,000");
}

#[test]
fn damaged_files_give_a_scene_within_the_limits_or_a_reason() {
    let drawing = svg(
        "width='9mm' viewBox='0 0 9 9'",
        "<g id='a' transform='rotate(3)'><rect width='4' height='2' rx='1'/></g><use href='#a'/><path d='m1 1h2a1 1 0 0 0 1 1v2z'/>\
        <pattern id='p'><line x2='1rem'/></pattern><style>rect{transform:scaleX(2)}</style>",
    );
    let list = "Title\nid;x0;y0;x1;y1\n\"a\";1;2,5;3;4\n#c\n";
    let samples = [
        (Kind::Scene, FORMAT_1),
        (Kind::Scene, lessons::LESSON),
        (Kind::Obj, CUBE),
        (Kind::Svg, &drawing),
        (Kind::List, list),
        (Kind::List, "\"\",a,b,c,d\n\"1\",1,2,3,4\n#N/A,1,2,3,4"),
        (Kind::List, "   x0 y0 x1 y1\n0   1  2  3  4\n# x0 y0 x1 y1"),
        (Kind::List, "(1, 2) -> (3, 4)\n5 6 7 8"),
        (Kind::List, "3\n%%%BEGIN\nline(1, 2, 3, 4);\n[[1,2,3,4],[5,6,7,8]]\n1 2 3 4 red\n%%%END"),
    ];
    let pieces = [
        "",
        "\"",
        "\n",
        ",",
        ";",
        "#",
        "-",
        "−",
        "é",
        "9e99",
        "1e308",
        "nan",
        "0",
        "<",
        "/",
        " ",
        "\\",
        "(",
        "99999999999",
    ];
    let (mut rng, mut accepted) = (Rng::with_seed(2), 0);
    for (kind, sample) in samples.into_iter().cycle().take(20_000) {
        let mut bytes = sample.as_bytes().to_vec();
        for _ in 0..rng.usize(1..4) {
            let start = rng.usize(..bytes.len());
            bytes.splice(start..(start + rng.usize(..3)).min(bytes.len()), rng.choice(pieces).unwrap().bytes());
        }
        match opened(kind, &bytes) {
            Ok(opened) => {
                accepted += 1;
                assert!(kind == Kind::List || limits::check(&opened.scene).is_ok());
            }
            Err(problem) => assert!(!problem.reason.is_empty()),
        }
    }
    assert!(accepted > 1000);
}
