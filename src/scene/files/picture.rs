//! Screenshots: which pixels are not background, at the size that they were drawn.

use std::collections::HashMap;
use std::io::Cursor;

use image::{ImageFormat, ImageReader};

use super::Problem;
use crate::raster::Pixel;
use crate::scene::{Doubt, Picture, limits};

/// Red, green, blue and alpha. Eight bits would lose a faint line in a 16-bit picture.
type Colour = [u16; 4];

/// Do these bytes start as a picture does? A TGA has no mark, and is known only by its ending.
pub fn is_marked(bytes: &[u8]) -> bool {
    match image::guess_format(bytes) {
        // A list's title could start with the same two letters.
        Ok(ImageFormat::Bmp) => bytes.iter().take(18).any(|byte| *byte == 0),
        Ok(ImageFormat::Pnm) => bytes.get(2).is_some_and(u8::is_ascii_whitespace),
        Ok(format) => [ImageFormat::Png, ImageFormat::Jpeg, ImageFormat::Gif, ImageFormat::WebP, ImageFormat::Tiff]
            .contains(&format),
        Err(_) => false,
    }
}

/// The picture, and how many times it had been enlarged.
pub fn read(bytes: &[u8], notices: &mut Vec<String>) -> Result<(Picture, u32), Problem> {
    let format = image::guess_format(bytes).ok().filter(|_| is_marked(bytes)).unwrap_or(ImageFormat::Tga);
    let enlarged = Sheet::decode(bytes, format)?;
    let (scale, [columns, rows]) = enlarged.enlargement();
    let sheet = if scale == 1 { enlarged } else { enlarged.sampled(&columns, &rows) };
    limits::check_size(sheet.width as u64, sheet.height() as u64)?;
    let (commonest, size) = (sheet.commonest(), [sheet.width, sheet.height()].map(|side| side as u32));
    let mut picture = sheet
        .against(&commonest[..1], format)
        .ok_or_else(|| Problem::new("the picture is all one colour, so it has no lines"))?;
    if is_thick(&picture) {
        // Lines can outnumber their background when cropped tightly, and a margin can have a colour of its own.
        let mut others =
            [&commonest[1..], &commonest[..]].into_iter().filter_map(|backgrounds| sheet.against(backgrounds, format));
        picture = others.find(|other| other.doubt.is_none()).unwrap_or(picture);
    }
    notices.extend(
        (scale > 1).then(|| format!("undid an enlargement of {scale} times, which leaves {}×{}", size[0], size[1])),
    );
    Ok((picture, scale as u32))
}

struct Sheet {
    width: usize,
    colours: Vec<Colour>,
}

impl Sheet {
    fn decode(bytes: &[u8], format: ImageFormat) -> Result<Self, Problem> {
        let reader = || ImageReader::with_format(Cursor::new(bytes), format);
        let unreadable = |error: image::ImageError| {
            Problem::new(format!(
                "this is not a whole PNG, BMP, PPM, PGM, TGA or JPEG picture: {}",
                error.to_string().trim()
            ))
        };
        let (width, height) = reader().into_dimensions().map_err(unreadable)?;
        limits::check_picture(width, height)?;
        let samples = reader().decode().map_err(unreadable)?.into_rgba16().into_raw();
        let colours = samples.as_chunks::<4>().0;
        // Some programs leave every alpha at zero, and mean nothing by it.
        let has_alpha = colours.iter().any(|colour| colour[3] > 0);
        let seen = |colour: &Colour| if has_alpha && colour[3] == 0 { [0; 4] } else { *colour };
        Ok(Self { width: width as usize, colours: colours.iter().map(seen).collect() })
    }

    fn height(&self) -> usize {
        self.colours.len() / self.width
    }

    /// The side of the blocks that it is made of, and a column and a row in each. Those at its edges may be cropped.
    fn enlargement(&self) -> (usize, [Vec<usize>; 2]) {
        let rows = self.colours.chunks(self.width);
        let mut changes = [vec![false; self.width], vec![false; self.height()]];
        for ((y, row), above) in rows.clone().enumerate().zip(rows.clone().take(1).chain(rows)) {
            changes[1][y] = row != above;
            if y == 0 || changes[1][y] {
                changes[0][1..].iter_mut().zip(row.windows(2)).for_each(|(change, pair)| *change |= pair[0] != pair[1]);
            }
        }
        let edges = changes.each_ref().map(|all| (0..all.len()).filter(|place| all[*place]).collect::<Vec<_>>());
        let gaps = edges.iter().flat_map(|edges| edges.windows(2).map(|pair| pair[1] - pair[0]));
        // A line is one block thick, so the side is itself one of the gaps.
        let side = gaps.clone().min().filter(|least| gaps.clone().all(|gap| gap % least == 0)).unwrap_or(1);
        let is_inside = edges.iter().any(|edges| edges.len() > 2) || edges.iter().all(|edges| edges.len() == 2);
        let side = if is_inside { side } else { 1 };
        let starts = |axis: usize| {
            let phase = edges[axis].first().map_or(0, |edge| edge % side);
            (phase > 0).then_some(0).into_iter().chain((phase..changes[axis].len()).step_by(side)).collect()
        };
        (side, [starts(0), starts(1)])
    }

    fn sampled(&self, columns: &[usize], rows: &[usize]) -> Self {
        let colours = rows.iter().flat_map(|y| columns.iter().map(move |x| self.colours[y * self.width + x]));
        Self { width: columns.len(), colours: colours.collect() }
    }

    /// What stands out from `backgrounds`, if anything does.
    fn against(&self, backgrounds: &[Colour], format: ImageFormat) -> Option<Picture> {
        let apart =
            |a: &Colour, b: &Colour| a.iter().zip(b).map(|(own, other)| own.abs_diff(*other)).max().unwrap_or(0);
        let contrast = |colour| backgrounds.iter().map(|background| apart(colour, background)).min().unwrap_or(0);
        let contrasts: Vec<u16> = self.colours.iter().map(contrast).collect();
        let strongest = contrasts.iter().copied().max().filter(|most| *most > 0)?;
        let blur = if format == ImageFormat::Jpeg {
            Some(Doubt::Jpeg)
        } else {
            is_soft(&contrasts, self.width, strongest).then_some(Doubt::Soft)
        };
        let faintest = if blur.is_some() { strongest / 2 } else { 0 };
        let mut picture = Picture::new(
            [self.width, self.height()].map(|side| side as u32),
            contrasts.iter().map(|contrast| *contrast > faintest),
        );
        picture.doubt = blur.or_else(|| is_thick(&picture).then_some(Doubt::Thick));
        Some(picture)
    }

    /// The two commonest colours, or the only one. Of equals the darker comes first.
    fn commonest(&self) -> Vec<Colour> {
        /// A photograph has more, and none of them is a background.
        const MOST_COLOURS: usize = 1 << 16;
        let mut counts = HashMap::<Colour, usize>::new();
        for run in self.colours.chunk_by(PartialEq::eq) {
            if counts.len() < MOST_COLOURS || counts.contains_key(&run[0]) {
                *counts.entry(run[0]).or_default() += run.len();
            }
        }
        let mut counts = Vec::from_iter(counts);
        counts.sort_unstable_by_key(|(colour, count)| (usize::MAX - count, *colour));
        counts.into_iter().take(2).map(|(colour, _)| colour).collect()
    }
}

/// Lines of different colours meet only here and there, but a soft one has a fainter pixel beside nearly every one.
fn is_soft(contrasts: &[u16], width: usize, strongest: u16) -> bool {
    let lit = contrasts.iter().enumerate().filter(|(_, contrast)| **contrast > 0);
    let has_unlike_neighbour = |&(index, own): &(usize, &u16)| {
        let mut beside = [1, width].into_iter().filter_map(|step| contrasts.get(index + step));
        beside.any(|other| *other > 0 && other.abs_diff(*own) > strongest / 16)
    };
    4 * lit.clone().filter(has_unlike_neighbour).count() > lit.count()
}

/// Nearly every pixel of a thin line lacks a neighbour either across or along.
fn is_thick(picture: &Picture) -> bool {
    let is_backed = |pixel: &Pixel| {
        [(1, 0), (0, 1)]
            .into_iter()
            .all(|(x, y)| picture.is_lit(pixel.offset(x, y)) || picture.is_lit(pixel.offset(-x, -y)))
    };
    let sample = || picture.lit().step_by(1 + picture.lit().count() / 10_000);
    10 * sample().filter(is_backed).count() > 7 * sample().count()
}
