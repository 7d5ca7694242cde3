//! The state of practice mode: the answers, which are saved between runs, and the choice of the next exercise.

use std::collections::HashMap;

use fastrand::Rng;

use super::memory::Memory;
use super::stepper::Stepper;
use super::view::Notice;
use crate::practice::{self, Answer, Attempt, History, Level, Record, Score};
use crate::raster::{Pixel, Trace};
use crate::report::panes::Question;
use crate::scene::look::Practising;
use crate::scene::{Scene, parse};

const FILE: &str = "practice.json";

/// The control that should get the keyboard focus next.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Focus {
    Value,
    Direction,
}

pub struct Practice {
    pub level: Level,
    /// The seed of the handout to open.
    pub sheet: String,
    /// The decision value, as typed.
    pub typed: String,
    pub wants_focus: Option<Focus>,
    /// The user answers by keyboard, so the value's field gets the focus for each step.
    pub uses_keyboard: bool,
    pub question: Question,
    /// The exercise and the row that `question` is about.
    place: Option<(String, usize)>,
    practising: Practising,
    /// The exercises that have been open in this run.
    records: HashMap<String, Record>,
    memory: Memory,
    rng: Rng,
}

impl Practice {
    pub fn new(memory: Memory) -> Self {
        use std::hash::BuildHasher as _;
        Self {
            level: Level::default(),
            sheet: "1".to_owned(),
            typed: String::new(),
            wants_focus: None,
            uses_keyboard: false,
            question: Question::Open,
            place: None,
            practising: Practising::Off,
            records: HashMap::new(),
            memory,
            rng: Rng::with_seed(std::hash::RandomState::new().hash_one(0)),
        }
    }

    /// Returns `None` if the logbook exists but cannot be read. Such a logbook is never overwritten.
    fn logbook(&self) -> Option<History> {
        self.memory.recall(FILE).map_or(Some(History::default()), |text| History::read(&text))
    }

    /// The link to the exercise that was last answered.
    pub fn latest(&self) -> Option<String> {
        self.logbook()?.latest
    }

    pub fn record_of(&self, key: &str) -> Record {
        self.records.get(key).cloned().or_else(|| self.logbook()?.get(key).cloned()).unwrap_or_default()
    }

    pub fn record(&self) -> Option<&Record> {
        self.records.get(&self.place.as_ref()?.0)
    }

    fn record_mut(&mut self) -> Option<&mut Record> {
        self.records.get_mut(&self.place.as_ref()?.0)
    }

    /// Stores the current exercise. The file is read again first, because another window may have written to it.
    pub fn keep(&self, link: Option<String>) -> Result<(), String> {
        let Some(((key, _), record)) = self.place.as_ref().zip(self.record()) else { return Ok(()) };
        let mut book = self.logbook().ok_or_else(|| format!("{FILE} is damaged, or is from a newer linelab"))?;
        book.set(key, record.clone());
        book.latest = link;
        self.memory.keep(FILE, &book.text())
    }

    /// Leaves the current exercise. The next exercise that is shown continues from where the student stopped.
    pub fn leave(&mut self) {
        (self.place, self.question) = (None, Question::Open);
    }

    /// Forgets the current exercise's answers.
    pub fn start_again(&mut self, stepper: &mut Stepper) {
        if let Some(record) = self.record_mut() {
            *record = Record::default();
        }
        self.question = Question::Open;
        stepper.seek(1);
    }

    /// Updates the state for the current exercise and step. The first pixel is always shown, so it is not a question.
    pub fn follow(&mut self, stepper: &mut Stepper, practising: Practising) {
        let Some(key) = stepper.recording.as_ref().map(|it| practice::key(it.trace.subject, practising)) else {
            return;
        };
        if self.place.as_ref().is_none_or(|(own, _)| *own != key) {
            let mut record = self.record_of(&key);
            let start = if self.place.is_some() { 1 } else { stepper.drawn() };
            if record.first_tries.is_empty() {
                record.seen = 0;
            }
            stepper.seek(if record.first_tries.is_empty() { start } else { record.seen });
            self.records.retain(|_, record| !record.first_tries.is_empty());
            self.records.insert(key.clone(), record);
        }
        if stepper.drawn() == 0 {
            stepper.seek(1);
        }
        let place = Some((key, stepper.drawn()));
        if self.place != place {
            (self.place, self.question, self.practising) = (place, Question::Open, practising);
            self.typed.clear();
        }
        if let Some(record) = self.record_mut() {
            record.seen = record.seen.max(stepper.drawn());
        }
    }

    pub fn is_strict(&self) -> bool {
        self.practising == Practising::Strict
    }

    fn note_first_try(&mut self, k: usize, attempt: Attempt) {
        let is_revealed = self.question == Question::Revealed;
        if let Some(record) = self.record_mut().filter(|record| k + 1 >= record.seen && !is_revealed) {
            record.first_tries.entry(k).or_insert(attempt);
        }
    }

    /// Shows the current step's working. If the user `has_given_up`, that counts as their first try.
    pub fn reveal(&mut self, stepper: &Stepper, has_given_up: bool) {
        if has_given_up && let Some(k) = stepper.row() {
            self.note_first_try(k, Attempt::Shown);
        }
        self.question = Question::Revealed;
    }

    /// Checks `pixel` and the typed value. Only a correct answer moves to the next step.
    pub fn answer(&mut self, pixel: Pixel, stepper: &mut Stepper) -> Option<Notice> {
        let (k, recording) = (stepper.row()?, stepper.recording.clone()?);
        let trace = &recording.trace;
        // A click on the current pixel is ignored, because a double click can easily cause it.
        let step = trace.step(k).filter(|step| step.pixel != pixel)?;
        let value = parse::number(&self.typed).filter(|value| value.is_finite());
        self.wants_focus = (self.uses_keyboard || value.is_some()).then_some(Focus::Value);
        if value.is_none() && !self.typed.trim().is_empty() {
            return Some(Notice::Error(format!("'{}' is not a number.", parse::quote(&self.typed))));
        }
        if value.is_none() && self.is_strict() && self.question != Question::Revealed {
            self.wants_focus = Some(Focus::Value);
            return Some(Notice::Error(format!("Type the value of {} first.", trace.decision_name())));
        }
        let answer = Answer { pixel, value };
        self.note_first_try(k, Attempt::Given(answer));
        if !answer.is_right(&step) {
            if self.question != Question::Revealed {
                self.question = if pixel == step.next { Question::Open } else { Question::Missed(pixel) };
            }
            return Some(Notice::Error(answer.hint(trace, k, &step)));
        }
        stepper.advance(1);
        self.follow(stepper, self.practising);
        let ending = if stepper.step().is_none() { format!(" {}", self.conclusion(trace)) } else { String::new() };
        Some(Notice::Info(format!("Right: {}.{ending}", practice::reason(trace, &step))))
    }

    /// The score, counting only the steps that the student has tried.
    pub fn score_so_far(&self, trace: &Trace) -> Option<Score> {
        let record = self.record().filter(|record| !record.first_tries.is_empty())?;
        Some(Score { steps: record.first_tries.len(), ..record.score(trace) })
    }

    pub fn conclusion(&self, trace: &Trace) -> String {
        match self.record().filter(|record| !record.first_tries.is_empty()) {
            Some(record) => format!("You had {} steps correct at the first try.", record.score(trace)),
            None => "That is the last pixel.".to_owned(),
        }
    }

    pub fn another(&mut self, current: &Scene) -> Scene {
        self.level.another(&mut self.rng, current)
    }
}
