//! Reads a screenshot: finds the pixels that are not background, and undoes any enlargement.

use std::collections::HashMap;
use std::io::Cursor;
use std::sync::Arc;

use image::{ImageFormat, ImageReader};

use super::{Problem, decode};
use crate::raster::{Grid, Pixel};
use crate::scene::{Colour, Distortion, Picture, Screenshot, limits};
use crate::sorting::sort_by_key;

/// Decodes a text PPM, PGM or PBM that is not plain ASCII. PowerShell writes UTF-16 or adds a byte-order mark.
fn as_text(bytes: &[u8]) -> Option<String> {
    let start = bytes.iter().take(8).copied().filter(|byte| (1..128).contains(byte));
    let is_encoded = !bytes.starts_with(b"P") || bytes.get(1) == Some(&0);
    let is_pnm = matches!(start.collect::<Vec<_>>()[..], [b'P', b'1'..=b'3', space, ..] if space.is_ascii_whitespace());
    (is_encoded && is_pnm).then(|| decode::text(bytes).ok()).flatten().map(Into::into)
}

/// Do these bytes start with the signature of a picture format? TGA has none, so only its extension identifies it.
pub fn has_signature(bytes: &[u8]) -> bool {
    match image::guess_format(bytes) {
        // A list's title could start with the same two letters.
        Ok(ImageFormat::Bmp) => bytes.iter().take(18).any(|byte| *byte == 0),
        Ok(ImageFormat::Pnm) => bytes.get(2).is_some_and(u8::is_ascii_whitespace),
        Ok(format) => [ImageFormat::Png, ImageFormat::Jpeg, ImageFormat::Gif, ImageFormat::WebP, ImageFormat::Tiff]
            .contains(&format),
        Err(_) => as_text(bytes).is_some(),
    }
}

/// Reads the picture without knowing its lines. The result keeps the file's colours, so that the picture can
/// be read more exactly once the lines are known.
pub fn read(bytes: &[u8], notices: &mut Vec<String>) -> Result<Picture, Problem> {
    let text = as_text(bytes);
    let bytes = text.as_ref().map_or(bytes, String::as_bytes);
    let format = match image::guess_format(bytes) {
        Ok(format) if has_signature(bytes) => format,
        _ => ImageFormat::Tga,
    };
    let mut original = decode(bytes, format)?;
    let (scale, [columns, rows]) = enlargement(&original);
    let reduced = (scale > 1).then(|| original.sampled(&columns, &rows));
    let screenshot = reduced.as_ref().unwrap_or(&original);
    limits::check_size(screenshot.grid.width.into(), screenshot.grid.height.into())?;
    let mut backgrounds = most_common_colours(screenshot);
    let mut picture = foreground(screenshot, &backgrounds[..1])
        .ok_or_else(|| Problem::new("the picture is all one colour, so it has no lines"))?;
    // In a tightly cropped picture, the lines can have more pixels than the background. A margin can also
    // have its own colour. So other choices of background are tried.
    let better = if is_thick(&picture) {
        [1..backgrounds.len(), 0..backgrounds.len()].into_iter().find_map(|chosen| {
            Some((foreground(screenshot, &backgrounds[chosen.clone()]).filter(|it| it.doubt.is_none())?, chosen))
        })
    } else {
        None
    };
    let chosen;
    (picture, chosen) = better.unwrap_or((picture, 0..1));
    backgrounds = backgrounds[chosen].to_vec();
    if scale > 1 {
        notices.push(format!(
            "the picture was enlarged {scale} times, so linelab reduced it to {}×{}",
            screenshot.grid.width, screenshot.grid.height
        ));
    }
    (original.backgrounds, original.enlargement) = (backgrounds, scale as u32);
    Ok(picture.with_source(Some(Arc::new(original))))
}

fn decode(bytes: &[u8], format: ImageFormat) -> Result<Screenshot, Problem> {
    if format == ImageFormat::Tiff {
        return Err(Problem::new("linelab does not read TIFF; save the picture as PNG"));
    }
    let reader = || ImageReader::with_format(Cursor::new(bytes), format);
    let unreadable = |error: image::ImageError| {
        let reason = error.to_string();
        Problem::new(format!(
            "this is not a complete PNG, GIF, WebP, BMP, PPM, PGM, TGA or JPEG picture: {}",
            reason.trim()
        ))
    };
    let (width, height) = reader().into_dimensions().map_err(unreadable)?;
    limits::check_picture(width, height)?;
    let samples = reader().decode().map_err(unreadable)?.into_rgba16().into_raw();
    let colours = samples.as_chunks::<4>().0;
    // Some programs write zero for every alpha value, although the picture is not transparent.
    let has_alpha = colours.iter().any(|colour| colour[3] > 0);
    let seen = |&[red, green, blue, alpha]: &[u16; 4]| {
        let faded = |channel: u16| (u32::from(channel) * u32::from(alpha) / u32::from(u16::MAX)) as u16;
        Colour(if has_alpha && alpha < u16::MAX {
            [faded(red), faded(green), faded(blue), alpha]
        } else {
            [red, green, blue, alpha]
        })
    };
    let is_lossless_webp = || bytes.windows(4).take(4096).any(|chunk| chunk == b"VP8L");
    Ok(Screenshot {
        grid: Grid::from_zero([width, height]),
        colours: colours.iter().map(seen).collect(),
        backgrounds: Vec::new(),
        enlargement: 1,
        is_lossy: format == ImageFormat::Jpeg || (format == ImageFormat::WebP && !is_lossless_webp()),
    })
}

/// Finds the size of the square blocks that an enlarged picture is made of, and one column and one row in
/// each block. The blocks at the edges may be cropped.
fn enlargement(screenshot: &Screenshot) -> (usize, [Vec<usize>; 2]) {
    let rows = screenshot.colours.chunks(screenshot.grid.width as usize);
    let mut changes = screenshot.grid.size().map(|side| vec![false; side as usize]);
    for ((y, row), above) in rows.clone().enumerate().zip(rows.clone().take(1).chain(rows)) {
        changes[1][y] = row != above;
        if y == 0 || changes[1][y] {
            changes[0][1..].iter_mut().zip(row.windows(2)).for_each(|(change, pair)| *change |= pair[0] != pair[1]);
        }
    }
    let edges = changes.each_ref().map(|all| (0..all.len()).filter(|place| all[*place]).collect::<Vec<_>>());
    let gaps = edges.iter().flat_map(|edges| edges.windows(2).map(|pair| pair[1] - pair[0]));
    // A line is one block thick, so the block size is one of the gaps between colour changes.
    let side = gaps.clone().min().filter(|least| gaps.clone().all(|gap| gap % least == 0)).unwrap_or(1);
    let is_inside = edges.iter().any(|edges| edges.len() > 2) || edges.iter().all(|edges| edges.len() == 2);
    let side = if is_inside { side } else { 1 };
    let starts = |axis: usize| {
        let phase = edges[axis].first().map_or(0, |edge| edge % side);
        (phase > 0).then_some(0).into_iter().chain((phase..changes[axis].len()).step_by(side)).collect()
    };
    (side, [starts(0), starts(1)])
}

/// The pixels that differ from `backgrounds`, or `None` if there are none.
fn foreground(screenshot: &Screenshot, backgrounds: &[Colour]) -> Option<Picture> {
    let contrast =
        |colour: &Colour| backgrounds.iter().map(|background| colour.contrast(*background)).min().unwrap_or(0);
    let contrasts: Vec<u16> = screenshot.colours.iter().map(contrast).collect();
    let strongest = contrasts.iter().copied().max().filter(|most| *most > 0)?;
    let blur = if screenshot.is_lossy {
        Some(Distortion::Jpeg)
    } else {
        is_blurred(&contrasts, screenshot.grid.width as usize, strongest).then_some(Distortion::Soft)
    };
    let faintest = if blur.is_some() { strongest / 2 } else { 0 };
    let mut picture = Picture::new(screenshot.grid.size(), contrasts.iter().map(|contrast| *contrast > faintest));
    picture.doubt = blur.or_else(|| is_thick(&picture).then_some(Distortion::Thick));
    Some(picture)
}

/// The two most common colours, or the only one. In a tie, the darker colour comes first.
fn most_common_colours(screenshot: &Screenshot) -> Vec<Colour> {
    /// Only a photograph has more colours than this, and it has no background colour.
    const MOST_COLOURS: usize = 1 << 16;
    let mut counts = HashMap::<Colour, usize>::new();
    for run in screenshot.colours.chunk_by(PartialEq::eq) {
        if counts.len() < MOST_COLOURS || counts.contains_key(&run[0]) {
            *counts.entry(run[0]).or_default() += run.len();
        }
    }
    let mut counts = Vec::from_iter(counts);
    sort_by_key(&mut counts, |(colour, count)| (usize::MAX - count, *colour));
    counts.into_iter().take(2).map(|(colour, _)| colour).collect()
}

/// Is the picture blurred? In a blurred line, nearly every pixel has a fainter neighbour. Sharp lines of
/// different colours touch in only a few places.
fn is_blurred(contrasts: &[u16], width: usize, strongest: u16) -> bool {
    let lit = contrasts.iter().enumerate().filter(|(_, contrast)| **contrast > 0);
    let has_unlike_neighbour = |&(index, own): &(usize, &u16)| {
        let mut beside = [1, width].into_iter().filter_map(|step| contrasts.get(index + step));
        beside.any(|other| *other > 0 && other.abs_diff(*own) > strongest / 16)
    };
    4 * lit.clone().filter(has_unlike_neighbour).count() > lit.count()
}

/// Are the lines thick? In a thin line, few pixels have both a horizontal and a vertical neighbour.
fn is_thick(picture: &Picture) -> bool {
    let has_both_neighbours = |pixel: &Pixel| {
        [(1, 0), (0, 1)]
            .into_iter()
            .all(|(x, y)| picture.is_lit(pixel.offset(x, y)) || picture.is_lit(pixel.offset(-x, -y)))
    };
    let sample = || picture.lit().step_by(1 + picture.lit().count() / 10_000);
    10 * sample().filter(has_both_neighbours).count() > 7 * sample().count()
}
