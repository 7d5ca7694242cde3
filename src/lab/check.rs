//! Checking a submission: run every case, judge it, and name the mistake.

use std::collections::BTreeMap;
use std::path::Path;

use super::diagnose::{Observed, diagnose};
use super::judge::{self, Faults};
use super::{Build, Diagnosis, Exercise, Group, LabError, Language, Program, Submission, Task, runner};
use crate::progress::Progress;
use crate::raster::{Pixel, Ties};

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// Check only this one. Otherwise `dda` and `bres` are required, and the circle is optional.
    pub exercise: Option<Exercise>,
    /// Hold `bres` to this rule. DDA's ties fall as its floats do, so they are always free.
    pub ties: Option<Ties>,
}

pub struct Report {
    pub language: Language,
    /// The compiler's errors and warnings.
    pub messages: String,
    /// An optional exercise that has not been started is left out.
    pub grades: Vec<Grade>,
}

impl Report {
    pub fn has_passed(&self) -> bool {
        self.grades.iter().all(|grade| grade.failure.is_none() || !grade.is_required)
    }

    /// The points earned and the points possible: one for each group of each required exercise.
    pub fn score(&self) -> [usize; 2] {
        let groups = self.grades.iter().filter(|grade| grade.is_required).flat_map(|grade| grade.groups.values());
        [groups.clone().filter(|tally| tally.is_full()).count(), groups.count()]
    }
}

pub struct Grade {
    pub exercise: Exercise,
    pub is_required: bool,
    pub groups: BTreeMap<Group, Tally>,
    pub failure: Option<Failure>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Tally {
    pub passed: usize,
    pub cases: usize,
}

impl Tally {
    pub fn is_full(self) -> bool {
        self.passed == self.cases
    }
}

pub struct Failure {
    pub diagnosis: Diagnosis,
    /// What was seen that led to it.
    pub evidence: String,
    /// The shortest case that shows this mistake.
    pub counterexample: Option<Counterexample>,
    /// The shortest case that fails at all, which may be for another reason.
    pub shortest: Option<Task>,
}

pub struct Counterexample {
    pub task: Task,
    /// Sorted.
    pub drawn: Vec<Pixel>,
    pub faults: Faults,
    pub printed: String,
}

pub fn check_folder(folder: &Path, options: Options, progress: &Progress) -> Result<Report, LabError> {
    let submission = Submission::read(folder)?;
    let Build { program, messages } = Build::new(&submission, progress)?;
    Ok(Report { language: submission.language, messages, grades: check(program.as_ref(), options, progress)? })
}

/// Grades a program or, with `None`, a submission that did not compile.
pub fn check(program: Option<&Program>, options: Options, progress: &Progress) -> Result<Vec<Grade>, LabError> {
    let exercises = Exercise::ALL.into_iter().filter(|exercise| options.exercise.is_none_or(|only| only == *exercise));
    let grades: Result<Vec<Grade>, LabError> = std::thread::scope(|scope| {
        let workers: Vec<_> =
            exercises.map(|exercise| scope.spawn(move || grade(program, exercise, options, progress))).collect();
        workers
            .into_iter()
            .map(|worker| worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .collect()
    });
    let is_untouched = |failure: &Failure| matches!(failure.diagnosis, Diagnosis::NotStarted | Diagnosis::CompileError);
    Ok(grades?
        .into_iter()
        .filter(|grade| grade.is_required || !grade.failure.as_ref().is_some_and(is_untouched))
        .collect())
}

fn grade(
    program: Option<&Program>,
    exercise: Exercise,
    options: Options,
    progress: &Progress,
) -> Result<Grade, LabError> {
    let (tasks, ties) = (exercise.tasks(), options.ties.filter(|_| exercise == Exercise::Bres));
    let attempts = program.map_or(Ok(Vec::new()), |program| runner::draw(program, exercise, &tasks, progress))?;
    let observe = |attempt: runner::Attempt| {
        let drawn = judge::as_set(attempt.pixels);
        let faults = judge::faults(exercise, attempt.task, &drawn, ties);
        Observed {
            task: attempt.task,
            group: attempt.task.group(),
            drawn,
            faults,
            printed: attempt.printed,
            ending: attempt.ending,
        }
    };
    let observed: Vec<Observed> = attempts.into_iter().map(observe).collect();
    let mut groups = BTreeMap::<Group, Tally>::new();
    for task in &tasks {
        groups.entry(task.group()).or_default().cases += 1;
    }
    for case in observed.iter().filter(|case| case.is_right()) {
        groups.entry(case.group).or_default().passed += 1;
    }
    let failure = if program.is_none() {
        let evidence = "The file does not compile.".to_owned();
        Some(Failure { diagnosis: Diagnosis::CompileError, evidence, counterexample: None, shortest: None })
    } else {
        diagnose(exercise, &observed).map(|finding| {
            let Observed { task, drawn, faults, printed, .. } = finding.case.clone();
            let shortest = observed.iter().find(|case| !case.is_right()).map(|case| case.task);
            let counterexample = Some(Counterexample { task, drawn, faults, printed });
            Failure { diagnosis: finding.diagnosis, evidence: finding.evidence, counterexample, shortest }
        })
    };
    Ok(Grade { exercise, is_required: exercise != Exercise::Circle || options.exercise.is_some(), groups, failure })
}
