//! The guesses about a program's input that linelab cannot confirm if the program is faulty.

use crate::lab::standalone::search::{Found, Search};
use crate::lab::warning::{Warning, WarningKind};

#[derive(Clone, Copy)]
pub enum Doubt {
    FixedNumbers,
    Clicks,
    Order,
}

impl Doubt {
    pub fn of(search: &Search, found: &Found, warnings: &[Warning]) -> Option<Self> {
        let convention = &found.interface.convention;
        if convention.replaces_numbers() {
            Some(Self::FixedNumbers)
        } else if found.resembles_the_figure || search.options.order.is_some() {
            None
        } else if convention.uses_the_mouse() {
            Some(Self::Clicks)
        } else {
            warnings.iter().any(|it| it.kind == WarningKind::InputOrder).then_some(Self::Order)
        }
    }

    /// The reason to give no mark.
    pub fn reason(self) -> &'static str {
        match self {
            Self::FixedNumbers => {
                "it has fixed numbers. linelab changed them in a copy, but did not get the line or circle that it asked for. The algorithm may have a mistake, or linelab may have changed the wrong numbers. To avoid that doubt, let the program read its coordinates"
            }
            Self::Clicks => {
                "linelab clicked on two points, but did not get the line or circle that it asked for. The algorithm may have a mistake, or the clicks may mean something else. To avoid that doubt, let the program read its coordinates"
            }
            Self::Order => {
                "linelab did not get the line or circle that it asked for. The algorithm may have a mistake, or it may take its numbers in another order. To avoid that doubt, give the order with --order"
            }
        }
    }
}
