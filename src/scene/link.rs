//! A scene or a lesson stored in the fragment of a URL (the part after `#`). Old links must keep working, and
//! every link is untrusted input.
//!
//! Version 1 is `v1/DATA` or `v1/lesson/NAME`. For a lesson, `/SLIDE` follows, counted from 1. `DATA` is the
//! TOML file, compressed with zlib and encoded as URL-safe base64. The zlib checksum detects damage.
//!
//! Version 2 adds `v2/slide/NAME`, for a slide of a built-in lesson. A name stays the same when slides are added.

use base64::Engine as _;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use super::files::Document;
use super::lesson::Bookmark;
use super::lessons::{IDS, SlideRef};
use super::{Scene, parse};

const MAX_CHARACTERS: usize = 32_000;
const MAX_BYTES: usize = 1 << 20;

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum LinkError {
    #[error("it is too large: a link's limit is 32,000 characters, or 1 MiB after unpacking; send it as a file")]
    TooLarge,
    #[error("it is damaged or incomplete; ask for the link again")]
    Damaged,
    #[error("it uses link format {0}, which needs a newer linelab")]
    Newer(u32),
    #[error("{0}")]
    Faulty(String),
}

/// `slide` counts from 0.
pub fn of_work(work: &Document, slide: usize) -> Result<String, LinkError> {
    // Writing stops as soon as this is full.
    let mut text = std::io::Cursor::new(vec![0; MAX_BYTES].into_boxed_slice());
    work.write(&mut text).map_err(|_| LinkError::TooLarge)?;
    let data = URL_SAFE_NO_PAD
        .encode(miniz_oxide::deflate::compress_to_vec_zlib(&text.get_ref()[..text.position() as usize], 7));
    let link = match work {
        Document::Scene(_) => format!("v1/{data}"),
        Document::Lesson(_) => format!("v1/{data}/{}", slide + 1),
    };
    if link.len() > MAX_CHARACTERS { Err(LinkError::TooLarge) } else { Ok(link) }
}

pub fn of_built_in(place: SlideRef) -> String {
    format!("v2/slide/{}", place.name())
}

/// Version 1 refers to slides by number. These are their names in that order, for each lesson in [`IDS`].
const NUMBERED_SLIDES: [&str; 4] = [
    "first-line which-pixels slope line-equation equation-steps gaps step-along-y add-the-slope dda-slope dda-exercise \
     truncation drift",
    "east-or-north-east distances no-fractions increments textbook similar-triangles signs-of-f midpoint \
     midpoint-increments midpoint-exercise steep first-octant star dda-vs-bresenham reversed line-summary",
    "which-circle symmetry circle-equation circle-start circle-east circle bresenham-circle circle-exercise",
    "two-lines diamonds last-pixel joints gpu-tie direct3d missing-corner polygon antialiasing",
];

fn built_in(name: &str) -> Result<(Scene, Option<Bookmark>), LinkError> {
    let bookmark = SlideRef::named(name).ok_or(LinkError::Damaged)?.open();
    Ok((bookmark.slide().scene.clone(), Some(bookmark)))
}

/// `number` is what follows a lesson in a link. The result counts from 0.
fn slide_index(number: &[&str]) -> Result<usize, LinkError> {
    match number {
        [] => Ok(0),
        [number] => number.parse::<usize>().ok().and_then(|number| number.checked_sub(1)).ok_or(LinkError::Damaged),
        _ => Err(LinkError::Damaged),
    }
}

/// Reads a link, given as a fragment or as a whole URL.
pub fn read(link: &str) -> Result<(Scene, Option<Bookmark>), LinkError> {
    let link = link.rsplit('#').next().unwrap_or_default().trim();
    if link.len() > MAX_CHARACTERS {
        return Err(LinkError::TooLarge);
    }
    let parts: Vec<_> = link.split('/').collect();
    match parts[..] {
        ["v2", "slide", name] => built_in(name),
        ["v1", "lesson", name, ref number @ ..] => {
            let lesson = parse::choice("lesson", name, &[0, 1, 2, 3], |index| IDS[index]);
            let names = NUMBERED_SLIDES[lesson.map_err(|error| LinkError::Faulty(error.to_string()))?];
            built_in(names.split(' ').nth(slide_index(number)?).ok_or(LinkError::Damaged)?)
        }
        ["v1", data, ref number @ ..] => match (unpacked(data)?, slide_index(number)?) {
            (Document::Scene(scene), _) if number.is_empty() => Ok((scene, None)),
            (Document::Lesson(lesson), index) if index < lesson.slides.len() => {
                Ok((lesson.slides[index].scene.clone(), Some(Bookmark { index, ..Bookmark::new(lesson) })))
            }
            _ => Err(LinkError::Damaged),
        },
        _ => {
            let version = parts[0].strip_prefix('v').and_then(|number| number.parse().ok());
            Err(version.filter(|version| *version > 2).map_or(LinkError::Damaged, LinkError::Newer))
        }
    }
}

fn unpacked(data: &str) -> Result<Document, LinkError> {
    let packed = URL_SAFE_NO_PAD.decode(data).map_err(|_| LinkError::Damaged)?;
    let bytes = decompress_to_vec_zlib_with_limit(&packed, MAX_BYTES).map_err(|error| {
        if error.status == TINFLStatus::HasMoreOutput { LinkError::TooLarge } else { LinkError::Damaged }
    })?;
    let text = String::from_utf8(bytes).map_err(|_| LinkError::Damaged)?;
    Document::read(&text).map_err(LinkError::Faulty)
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
    use crate::raster::tests::random_line;
    use crate::raster::{Algorithm, Line};
    use crate::scene::Shape;

    /// Packed by Python's zlib and base64. Every later version must read this.
    const VERSION_1: &str = "v1/eJxLyy_KTSxRsFUw4krMSc8vyizJyAXylFJSEpW4ijMSC1KLgdxopZzMvFQFXRMdQx1jHV0jpVguAAojEHU";

    #[test]
    fn a_link_of_version_1_opens() {
        let (scene, _) = read(&format!("https://example.org/week3/#{VERSION_1}")).unwrap();
        assert_eq!(
            (&*scene.shapes, scene.settings.algorithm),
            (&vec![Shape::Line(Line::whole(-4, 1, 3, -2))], Algorithm::Dda)
        );
        assert_eq!(read("v1/lesson/bresenham/5").unwrap().1, SlideRef::named("textbook").map(SlideRef::open));
        for (lesson, count) in [12, 16, 8, 9].into_iter().enumerate() {
            let opens = |number: &usize| {
                read(&format!("v1/lesson/{}/{number}", IDS[lesson]))
                    .is_ok_and(|it| it.1.unwrap().built_in == Some(lesson))
            };
            assert_eq!((0..30).filter(opens).collect::<Vec<_>>(), (1..=count).collect::<Vec<_>>());
        }
    }

    #[test]
    fn every_slide_comes_back_from_its_link() {
        for place in SlideRef::all() {
            let bookmark = place.open();
            let (scene, lesson) = (bookmark.slide().scene.clone(), Document::Lesson(bookmark.lesson.clone()));
            assert_eq!(read(&of_built_in(place)), Ok((scene.clone(), Some(bookmark.clone()))));
            assert_eq!(
                read(&of_work(&lesson, place.slide).unwrap()).unwrap().1,
                Some(Bookmark { built_in: None, ..bookmark })
            );
            assert_eq!(read(&of_work(&Document::Scene(scene.clone()), 0).unwrap()), Ok((scene, None)));
        }
    }

    #[test]
    fn any_code_within_the_limit_comes_back_from_a_link() {
        let mut rng = Rng::with_seed(3);
        let awkward = "\"\"\" ''' \\ \r\n \t \u{1a} \u{85} \u{feff} \0 é\n";
        let random: String =
            std::iter::repeat_with(|| rng.char('\0'..='\u{7f}')).take(crate::scene::limits::CODE_BYTES).collect();
        for text in [awkward, "a = \"\"\"\n'''\\\n", "", &random] {
            let scene = Scene { code: Some(crate::scene::Code::new(text).unwrap()), ..Scene::default() };
            assert_eq!(read(&of_work(&Document::Scene(scene.clone()), 0).unwrap()), Ok((scene, None)));
        }
    }

    #[test]
    fn a_damaged_link_is_refused_or_gives_the_same_scene() {
        let (mut rng, whole) = (Rng::with_seed(1), read(VERSION_1));
        for _ in 0..5000 {
            let (mut link, place) = (VERSION_1.to_owned(), rng.usize(..VERSION_1.len()));
            let end = if rng.u8(..4) == 0 { link.len() } else { place + rng.usize(..2) };
            link.replace_range(place..end, rng.choice(["", "A", "_", "/", "/1", "%20", "é", "9", "#"]).unwrap());
            assert!(read(&link).is_err() || read(&link) == whole, "{link}");
        }
        assert_eq!(read("v3/anything"), Err(LinkError::Newer(3)));
        assert_eq!(read("v1/lesson/dda/0"), Err(LinkError::Damaged));
    }

    #[test]
    fn a_link_is_small_however_well_it_packs() {
        let bomb = URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(&vec![b' '; 2 << 20], 7));
        assert_eq!(read(&format!("v1/{bomb}")), Err(LinkError::TooLarge));
        let mut rng = Rng::with_seed(2);
        let crowd = Scene::fitted((0..9000).map(|_| Shape::Line(random_line(&mut rng, 900, 1))).collect());
        assert_eq!(of_work(&Document::Scene(crowd), 0), Err(LinkError::TooLarge));
    }
}
