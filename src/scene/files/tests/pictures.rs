//! Screenshots, and scenes that keep them.

use image::{DynamicImage, ImageBuffer, ImageFormat, Luma, Rgba, imageops};

use super::*;
use crate::scene::{Distortion, Picture};

const ROWS: [&str; 4] = [".......", ".##....", "...##..", ".....#."];

fn expected() -> Picture {
    Picture::new([7, 4], ROWS.concat().chars().map(|c| c == '#'))
}

fn coloured(ink: [u8; 4], paper: [u8; 4]) -> DynamicImage {
    ImageBuffer::from_fn(7, 4, |x, y| Rgba(if ROWS[y as usize].as_bytes()[x as usize] == b'#' { ink } else { paper }))
        .into()
}

fn encoded(image: &DynamicImage, format: ImageFormat) -> Vec<u8> {
    let mut bytes = std::io::Cursor::new(Vec::new());
    image.write_to(&mut bytes, format).unwrap();
    bytes.into_inner()
}

fn samples() -> Vec<Vec<u8>> {
    let plain = DynamicImage::from(coloured([200, 0, 0, 255], [255; 4]).into_rgb8());
    let faint = ImageBuffer::from_fn(7, 4, |x, y| Luma([u16::from(expected().is_lit(Pixel::new(x as i32, y as i32)))]));
    let mut palette = Vec::new();
    let mut encoder = png::Encoder::new(&mut palette, 7, 4);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(&[9, 9, 9, 0, 0, 40][..]);
    let indices: Vec<_> = ROWS.concat().bytes().map(|c| u8::from(c == b'#')).collect();
    encoder.write_header().unwrap().write_image_data(&indices).unwrap();
    let text = format!("P2\n# by hand\n7 4\n9\n{}", ROWS.concat().replace('.', "9 ").replace('#', "0 "));
    let others = [
        encoded(&faint.into(), ImageFormat::Png),
        encoded(&coloured([0, 0, 0, 255], [0; 4]), ImageFormat::Png),
        palette,
        format!("\u{feff}{text}").into(),
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        text.into(),
    ];
    let formats =
        [ImageFormat::Png, ImageFormat::Bmp, ImageFormat::Pnm, ImageFormat::Tga, ImageFormat::Gif, ImageFormat::WebP];
    formats.map(|format| encoded(&plain, format)).into_iter().chain(others).collect()
}

#[test]
fn a_picture_reads_the_same_in_each_format_and_on_any_background() {
    for bytes in samples() {
        let scene = opened(Kind::Picture, bytes).unwrap().scene;
        assert_eq!((scene.picture, &*scene.shapes), (Some(expected()), &vec![Shape::Line(Line::whole(1, 1, 5, 3))]));
    }
}

#[test]
fn an_enlargement_is_undone_even_if_its_edges_were_cropped() {
    let large = coloured([255; 4], [0, 0, 0, 255]).resize_exact(35, 20, imageops::FilterType::Nearest);
    for image in [large.crop_imm(2, 3, 31, 15), large] {
        let opened = opened(Kind::Picture, encoded(&image, ImageFormat::Png)).unwrap();
        assert_eq!(opened.scene.picture, Some(expected()));
        assert!(opened.notices[0].contains("5 times"));
    }
}

#[test]
fn neither_a_margin_nor_a_tight_crop_is_taken_for_lines() {
    let lit = |text: String| opened(Kind::Picture, text).unwrap().scene.picture.unwrap().lit().count();
    assert_eq!(lit("P1 7 4 1111111 1000001 1000001 1111111".to_owned()), 18);
    let rows = ROWS.map(|row| format!("5 5 5 {} 5 5 5 ", row.replace('.', "9 ").replace('#', "0 ")));
    assert_eq!(lit(format!("P2 13 10 9 {0}{1}{0}", "5 ".repeat(39), rows.concat())), 5);
}

#[test]
fn a_picture_that_cannot_be_matched_exactly_says_why() {
    let crisp = DynamicImage::from(coloured([255; 4], [0, 0, 0, 255]).into_rgb8());
    for (image, format, doubt) in [
        (crisp.clone(), ImageFormat::Jpeg, Distortion::Jpeg),
        (crisp.resize_exact(28, 16, imageops::FilterType::Triangle), ImageFormat::Png, Distortion::Soft),
        (crisp.resize_exact(17, 10, imageops::FilterType::Nearest), ImageFormat::Png, Distortion::Thick),
    ] {
        assert_eq!(opened(Kind::Picture, encoded(&image, format)).unwrap().scene.picture.unwrap().doubt, Some(doubt));
    }
}

#[test]
fn a_huge_blank_or_faulty_picture_is_refused() {
    assert_refused(Kind::Picture, "P5\n5000 5000\n255\n", None, "16,777,216");
    assert_refused(Kind::Picture, "P2\n2 1\n9\n3 3", None, "one colour");
    assert_refused(Kind::Picture, "P5\n9 9\n255\nabc", None, "not a complete");
    let (mut rng, mut accepted) = (Rng::with_seed(1), 0);
    for mut bytes in samples().into_iter().cycle().take(4000) {
        let place = rng.usize(..bytes.len());
        bytes[place] = rng.choice([0, 1, 2, 8, b'9', 255]).unwrap();
        accepted +=
            opened(Kind::Picture, bytes).inspect(|it| assert_eq!(limits::check(&it.scene), Ok(()))).iter().count();
    }
    assert!((400..3600).contains(&accepted), "{accepted}");
}

#[test]
fn a_saved_scene_keeps_its_picture() {
    let mut rng = Rng::with_seed(2);
    for doubt in Distortion::ALL.map(Some).into_iter().chain([None]) {
        let mut picture = Picture::new([40, 30], (0..1200).map(|_| rng.bool()));
        if doubt.is_none() {
            let greys = picture.lit().map(|_| rng.u8(1..)).collect();
            picture = picture.with_greys(greys).unwrap();
        }
        picture.doubt = doubt;
        let (scene, mut saved) = (Scene::of_picture(picture), Vec::new());
        scene_file::write(&mut saved, &scene).unwrap();
        assert_eq!(opened(Kind::Scene, &saved).unwrap().scene, scene);
    }
    for runs in ["1", "3 2", "1 x", "4294967295 2"] {
        let text = format!("format = 2\nshapes = []\npixels = {{ size = [2, 2], runs = '{runs}' }}");
        assert_refused(Kind::Scene, &text, Some(3), "runs");
    }
}
