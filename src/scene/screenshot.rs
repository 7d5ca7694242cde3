//! A picture's colours, as they are in its file.

use crate::raster::{Grid, Pixel};

/// Red, green, blue and alpha. Eight bits would lose a faint line in a 16-bit picture.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Colour(pub [u16; 4]);

impl Colour {
    /// One step of an 8-bit channel.
    pub const STEP: u16 = 257;

    /// The largest difference in any one channel.
    pub fn contrast(self, other: Self) -> u16 {
        self.0.into_iter().zip(other.0).map(|(own, other)| own.abs_diff(other)).max().unwrap_or(0)
    }

    /// The median of each channel.
    pub fn median(colours: &[Self]) -> Option<Self> {
        let first = *colours.first()?;
        if colours.iter().all(|colour| *colour == first) {
            return Some(first);
        }
        Some(Self(std::array::from_fn(|channel| {
            let mut values: Vec<_> = colours.iter().map(|colour| colour.0[channel]).collect();
            *values.select_nth_unstable(colours.len() / 2).1
        })))
    }

    /// What has to be added to each channel of `background` to get this colour.
    pub fn over(self, background: Self) -> [f64; 4] {
        std::array::from_fn(|channel| f64::from(self.0[channel]) - f64::from(background.0[channel]))
    }
}

#[derive(Clone, PartialEq, Eq)]
pub struct Screenshot {
    /// Its (0,0) is at the top left.
    pub grid: Grid,
    /// The colours, row by row.
    pub colours: Vec<Colour>,
    /// The one or two colours that are most likely its background.
    pub backgrounds: Vec<Colour>,
    /// The whole picture is made of square blocks with this side.
    pub enlargement: u32,
    /// The file format is lossy, so the colours may have changed.
    pub is_lossy: bool,
}

impl Screenshot {
    pub fn get(&self, pixel: Pixel) -> Option<Colour> {
        self.grid.index(pixel).map(|index| self.colours[index])
    }

    /// A smaller picture, of only these columns and rows.
    pub fn sampled(&self, columns: &[usize], rows: &[usize]) -> Self {
        let width = self.grid.width as usize;
        Self {
            grid: Grid::from_zero([columns.len() as u32, rows.len() as u32]),
            colours: rows.iter().flat_map(|y| columns.iter().map(move |x| self.colours[y * width + x])).collect(),
            backgrounds: self.backgrounds.clone(),
            enlargement: 1,
            is_lossy: self.is_lossy,
        }
    }
}

impl std::fmt::Debug for Screenshot {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "a screenshot of {}×{}", self.grid.width, self.grid.height)
    }
}
