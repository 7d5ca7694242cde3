//! A program may write a fixed coordinate more than once, as in `y = 50, r = 50`. Changing only one of those numbers
//! would break a correct program. But two numbers can also be equal by chance, so the drawing decides.

use super::{Found, Search};
use crate::lab::LabError;
use crate::lab::standalone::convention::{Convention, Repeat};
use crate::lab::standalone::interface::Interface;
use crate::lab::standalone::recognise::{is_exact, score};
use crate::raster::Pixel;

/// Only this many repeated points or radii are tried by themselves.
const MOST: usize = 4;

impl Search<'_> {
    /// `convention` as it is, and then with all of its repeats, if it has any.
    pub(super) fn without_and_with_repeats(&self, convention: Convention, numbers: &[usize]) -> Vec<Convention> {
        let all = self.repeats(&convention, numbers).concat();
        let with_all = (!all.is_empty()).then(|| convention.with_repeats(all));
        std::iter::once(convention).chain(with_all).collect()
    }

    /// Chooses the repeats with which the program draws best. If they make no difference, it chooses none. A number that
    /// is left unchanged can partly make up for a mistake, so only an exact figure is a reason to leave one out.
    pub(super) async fn with_best_repeats(&mut self, found: Found, numbers: &[usize]) -> Result<Found, LabError> {
        let convention = found.interface.convention.clone();
        let each = self.repeats(&convention, numbers);
        if each.is_empty() {
            return Ok(found);
        }
        let all = (each.len() > 1).then(|| each.concat());
        let mut best = None;
        for repeats in std::iter::once(Vec::new()).chain(each.into_iter().take(MOST)).chain(all) {
            let changed = repeats.iter().filter(|it| numbers.contains(&it.number)).count();
            let Some(it) = self.try_all(vec![convention.with_repeats(repeats)]).await?.pop() else { continue };
            let others = self.prober().try_others(&it.interface.convention).await?;
            let is_exact =
                self.trial_of(&it.interface.convention).is_some_and(|own| is_exact(&it.interface, &own.probes));
            let changed = if is_exact || it.has_strays { 0 } else { changed };
            let total = (is_exact, changed, it.score + score(&it.interface, &others));
            if best.as_ref().is_none_or(|(known, _)| total > *known) {
                best = Some((total, it));
            }
        }
        Ok(best.map_or(found, |(_, it)| it))
    }

    /// A repeat cannot be replaced in a call of a library, such as `putpixel(30, 40, RED)`. Then the only pixels that
    /// never move are endpoints of the program's own line.
    pub(super) fn fixed_ends(&self, interface: &Interface) -> Vec<usize> {
        let (Some(input), names) = (interface.convention.input(), interface.convention.order.names()) else {
            return Vec::new();
        };
        let own = |name: &str| {
            let number = (*input.replaced.get(names.iter().position(|it| *it == name)?)?)?;
            Some(self.outline.numbers[number].value as i32)
        };
        let ends = [["x1", "y1"], ["x2", "y2"]].map(|[x, y]| Some(Pixel::new(own(x)?, own(y)?)));
        // Code that never sets x and y also plots (0,0) for every line.
        let end_at = |pixel: Pixel| ends.iter().position(|end| *end == Some(pixel) && pixel != Pixel::default());
        let found = interface.background.chunk_by(|a, b| a == b).map(|it| end_at(interface.transform.unshift(it[0])));
        found.collect::<Option<_>>().unwrap_or_default()
    }

    /// Each place that repeats the radius, or both coordinates of a point. `numbers` are those that change the drawing.
    fn repeats(&self, convention: &Convention, numbers: &[usize]) -> Vec<Vec<Repeat>> {
        const PARTS: [&[&str]; 4] = [&["r"], &["cx", "cy"], &["x1", "y1"], &["x2", "y2"]];
        let Some(input) = convention.input() else { return Vec::new() };
        let names = convention.order.names();
        let repeat = |number: usize, name: &str| {
            let place = names.iter().position(|it| *it == name)?;
            let original = (*input.replaced.get(place)?)?;
            let value = self.outline.numbers.get(number)?.value;
            // A number may matter only together with its neighbours. But 0 and 1 are too common to try everywhere.
            let may_matter = numbers.contains(&number) || value.abs() > 1.0;
            let is_equal = value.to_bits() == self.outline.numbers[original].value.to_bits();
            (may_matter && is_equal && !input.replaced.contains(&Some(number))).then_some(Repeat { number, place })
        };
        let mut found = Vec::<Vec<Repeat>>::new();
        for first in 0..self.outline.numbers.len() {
            let is_taken = found.iter().flatten().any(|it| it.number == first);
            let starting_here =
                |part: &&[&str]| (first..).zip(*part).map(|(number, name)| repeat(number, name)).collect();
            found.extend(PARTS.iter().find_map(starting_here).filter(|_| !is_taken));
        }
        found
    }
}
