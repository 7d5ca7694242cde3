//! The limits on time and printing. They adapt to the code's speed, so that slow code is not mistaken for code that
//! hangs.

use std::collections::{BTreeMap, VecDeque};
use std::time::Duration;

use web_time::Instant;

use super::Case;
use crate::lab::protocol::Ending;

/// The time to load the code, before the first case.
pub const START_LIMIT: Duration = Duration::from_secs(5);

/// What is known of one program's speed.
#[derive(Clone)]
pub struct Pace {
    first_limit: Option<Duration>,
    hangs: u32,
    /// The longest time that a short case took to return.
    slowest: Option<Duration>,
    /// The time that a plain program took to start and to answer one case.
    start: Option<Duration>,
}

impl Pace {
    const SHORT: u32 = 1000;

    pub fn new(first_limit: Option<Duration>) -> Self {
        Self { first_limit, hangs: 0, slowest: None, start: None }
    }

    pub fn count(&mut self, case: &Case, ending: &Ending, time: Duration) {
        match ending {
            Ending::Returned if case.size <= Self::SHORT => self.slowest = self.slowest.max(Some(time)),
            Ending::TooSlow | Ending::TooMuchPrinting => self.hangs += 1,
            _ => {}
        }
    }

    pub fn count_start(&mut self, ending: &Ending, time: Duration) {
        match ending {
            Ending::TooSlow => self.hangs += 1,
            _ => self.start = self.start.max(Some(time)),
        }
    }

    pub fn case_limit(&self, case: &Case) -> Duration {
        let least = Duration::from_millis(match self.slowest {
            _ if self.hangs > 4 => 100,
            _ if self.hangs > 0 => 250,
            None if case.size > 1 => 5000,
            _ => 1500,
        });
        let least = least.min(self.first_limit.unwrap_or(least));
        least.max(4 * self.slowest.unwrap_or_default()) + Duration::from_micros(100) * case.size
    }

    /// The most bytes that a case may print. Code that has hung once is stopped sooner.
    pub fn printing_limit(&self, case: &Case) -> usize {
        (if self.hangs > 0 { 256 << 10 } else { 4 << 20 }) + 1024 * case.size as usize
    }

    /// Some commands compile the program each time that they start.
    pub fn plain_start_limit(&self, case: &Case) -> Duration {
        let unknown = Duration::from_secs(if self.hangs > 0 { 3 } else { 20 });
        self.start.map_or(unknown, |start| 3 * start) + self.case_limit(case)
    }
}

/// The time for one list of cases.
pub struct Budget {
    start: Instant,
    returned: u32,
    /// The time that the cases which returned have taken.
    spent: Duration,
    has_thinned: bool,
}

impl Budget {
    /// If the rest of the cases would take longer than this, only some of them are tried.
    const FULL: Duration = Duration::from_secs(30);
    /// The cases that are still tried are chosen to take about this long.
    const THINNED: Duration = Duration::from_secs(12);
    /// No case starts after this.
    const DEADLINE: Duration = Duration::from_mins(2);

    pub fn new() -> Self {
        Self { start: Instant::now(), returned: 0, spent: Duration::ZERO, has_thinned: false }
    }

    pub fn count(&mut self, ending: &Ending, time: Duration) {
        if *ending == Ending::Returned {
            self.returned += 1;
            self.spent += time;
        }
    }

    /// Removes from `waiting` the cases for which there is no time, and returns them.
    pub fn thin(&mut self, waiting: &mut VecDeque<usize>, cases: &[Case]) -> Vec<usize> {
        if self.start.elapsed() > Self::DEADLINE {
            return waiting.drain(..).collect();
        }
        let each = self.spent / self.returned.max(1);
        if self.has_thinned || self.spent < Duration::from_secs(2) || each * waiting.len() as u32 <= Self::FULL {
            return Vec::new();
        }
        self.has_thinned = true;
        keep_some(waiting, cases, Self::THINNED.div_duration_f64(each) as usize)
    }
}

/// Keeps about `count` cases, spread evenly over the groups and within each group. Returns the others.
pub(super) fn keep_some(waiting: &mut VecDeque<usize>, cases: &[Case], count: usize) -> Vec<usize> {
    let mut groups = BTreeMap::<usize, Vec<usize>>::new();
    for index in waiting.drain(..) {
        groups.entry(cases[index].group).or_default().push(index);
    }
    let share = (count / groups.len().max(1)).max(2);
    let mut left_out = Vec::new();
    for group in groups.values() {
        let stride = group.len().div_ceil(share);
        for (place, index) in group.iter().rev().enumerate() {
            if place % stride == 0 { waiting.push_back(*index) } else { left_out.push(*index) }
        }
    }
    waiting.make_contiguous().sort_unstable();
    left_out
}
