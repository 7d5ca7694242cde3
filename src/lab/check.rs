//! Checking a submission: run every case, judge it, and name the mistakes.

use std::collections::BTreeMap;
use std::path::Path;

use super::diagnose::{clearest, diagnose};
use super::judge::Observed;
use super::{
    Build, Diagnosis, Ending, Exercise, Form, Group, LabError, Language, Order, Program, Scope, Submission, Task,
    credit, runner,
};
use crate::progress::Progress;
use crate::raster::{Octant, Ties};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// Check only this one. Otherwise `dda` and `bres` are required, and the circle is optional.
    pub exercise: Option<Exercise>,
    /// Hold `bres` to this rule. DDA's ties fall as its floats do, so they are always free.
    pub ties: Option<Ties>,
    pub scope: Option<Scope>,
    /// For an ordinary program: the function to call, and the order of its inputs.
    pub function: Option<String>,
    pub order: Option<Order>,
}

impl Options {
    /// An ordinary program draws on a screen, which has no negative coordinates.
    pub fn scope(&self, form: Form) -> Scope {
        self.scope.unwrap_or(if form == Form::Ordinary { Scope::Positive } else { Scope::All })
    }
}

/// How a group of cases is marked, out of one point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marking {
    AllOrNothing,
    Partial,
}

pub struct Report {
    pub language: Language,
    /// The compiler's errors and warnings.
    pub messages: String,
    /// How an ordinary program was understood.
    pub assumed: Option<String>,
    /// An optional exercise that has not been started is left out.
    pub grades: Vec<Grade>,
}

impl Report {
    pub fn has_passed(&self) -> bool {
        self.grades.iter().all(|grade| grade.mistakes.is_empty() || !grade.is_required)
    }

    fn required_groups(&self) -> impl Iterator<Item = &Tally> {
        self.grades.iter().filter(|grade| grade.is_required).flat_map(|grade| grade.groups.values())
    }

    pub fn score(&self, marking: Marking) -> f64 {
        (self.required_groups().map(|tally| tally.score(marking)).sum::<f64>() * 100.0).round() / 100.0
    }

    pub fn max_score(&self) -> usize {
        self.required_groups().count()
    }
}

pub struct Grade {
    pub exercise: Exercise,
    pub is_required: bool,
    pub scope: Scope,
    pub groups: BTreeMap<Group, Tally>,
    /// In the order to mend them. There is none if it passes.
    pub mistakes: Vec<Mistake>,
    /// The shortest case that fails at all.
    pub shortest: Option<Task>,
    /// Something worth knowing that is no mistake.
    pub remark: Option<&'static str>,
}

impl Grade {
    pub fn diagnosis(&self) -> Option<Diagnosis> {
        self.mistakes.first().map(|mistake| mistake.diagnosis)
    }

    /// From 0 to 1, which only passing earns.
    pub fn credit(&self) -> f64 {
        let hundredths: u32 = self.groups.values().map(|tally| tally.hundredths).sum();
        f64::from(10 * hundredths / self.groups.len().max(1) as u32) / 1000.0
    }
}

#[derive(Default)]
pub struct Tally {
    pub passed: usize,
    pub cases: usize,
    /// Its partial credit.
    hundredths: u32,
    /// The clearest of its cases that fail.
    pub example: Option<Observed>,
}

impl Tally {
    pub fn is_full(&self) -> bool {
        self.passed == self.cases
    }

    pub fn score(&self, marking: Marking) -> f64 {
        if self.is_full() || marking == Marking::Partial { f64::from(self.hundredths) / 100.0 } else { 0.0 }
    }
}

pub struct Mistake {
    pub diagnosis: Diagnosis,
    /// What was seen that led to it.
    pub evidence: String,
    pub hint: &'static str,
    /// A short case that shows it clearly.
    pub example: Option<Observed>,
}

pub fn check_path(path: &Path, options: &Options, progress: &Progress) -> Result<Report, LabError> {
    let submission = Submission::read(path)?;
    let Build { program, messages } = Build::new(&submission, options, progress)?;
    let assumed = program.as_ref().and_then(|program| program.understanding.as_ref()).map(ToString::to_string);
    Ok(Report { language: submission.language, messages, assumed, grades: check(program.as_ref(), options, progress)? })
}

/// Grades a program or, with `None`, a submission that did not compile.
pub fn check(program: Option<&Program>, options: &Options, progress: &Progress) -> Result<Vec<Grade>, LabError> {
    let understood = program.and_then(|program| Some(program.understanding.as_ref()?.exercises()));
    let form = if understood.is_some() { Form::Ordinary } else { Form::Scaffold };
    let only = understood.or(options.exercise.map(|exercise| vec![exercise]));
    let exercises = only.clone().unwrap_or(Exercise::ALL.into()).into_iter();
    let run = |exercise: Exercise| {
        let scope = options.scope(form);
        let (tasks, ties) = (exercise.tasks(scope, form), options.ties.filter(|_| exercise == Exercise::Bres));
        let attempts = program.map(|program| runner::draw(program, exercise, &tasks, progress)).transpose()?;
        let cases: Vec<_> = attempts.into_iter().flatten().map(|it| Observed::new(exercise, it, ties)).collect();
        let is_required = exercise != Exercise::Circle || only.is_some();
        Ok(Grade {
            is_required,
            ..grade(exercise, program.map_or(Language::C, |program| program.language), scope, &tasks, &cases)
        })
    };
    let grades: Result<Vec<Grade>, LabError> = std::thread::scope(|scope| {
        let run = &run;
        let workers: Vec<_> = exercises.map(|exercise| scope.spawn(move || run(exercise))).collect();
        workers
            .into_iter()
            .map(|worker| worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .collect()
    });
    let is_untouched =
        |grade: &Grade| matches!(grade.diagnosis(), Some(Diagnosis::NotStarted | Diagnosis::CompileError));
    Ok(grades?.into_iter().filter(|grade| grade.is_required || !is_untouched(grade)).collect())
}

/// `cases` are those of `tasks` that were tried: none, if there was no program to try.
pub(super) fn grade(exercise: Exercise, language: Language, scope: Scope, tasks: &[Task], cases: &[Observed]) -> Grade {
    let mut by_group = BTreeMap::<Group, Vec<Task>>::new();
    for task in tasks {
        by_group.entry(task.group()).or_default().push(*task);
    }
    let (findings, states) = diagnose(exercise, language, cases);
    let credit_of = |group: Group| {
        let tasks = by_group.get(&group).into_iter().flatten().copied();
        credit::of_group(tasks, cases.iter().filter(|case| case.group == group), &states)
    };
    let tally = |(&group, tasks): (&Group, &Vec<Task>)| {
        let own = || cases.iter().filter(move |case| case.group == group);
        let wrong: Vec<_> = own().filter(|case| !case.is_right()).collect();
        let passed = own().count() - wrong.len();
        // A loop that leaves an end out draws nothing at all with no length, which is no worse a mistake there.
        let has_returned = group == Group::ZeroLength && own().all(|case| case.ending == Ending::Returned);
        let elsewhere = || credit_of(Group::Horizontal).max(credit_of(Group::Octant(Octant::ALL[0]))).min(0.9);
        let credit = credit_of(group).max(if has_returned { elsewhere() } else { 0.0 });
        let partial = (100.0 * credit).round().min(99.0) as u32;
        let hundredths = if passed == tasks.len() { 100 } else { partial };
        (group, Tally { passed, cases: tasks.len(), hundredths, example: clearest(&wrong).cloned() })
    };
    let found = findings.into_iter().map(|finding| Mistake {
        diagnosis: finding.diagnosis,
        evidence: finding.evidence,
        hint: finding.hint,
        example: Some(finding.case.clone()),
    });
    let not_built = cases.is_empty().then(|| Mistake {
        diagnosis: Diagnosis::CompileError,
        evidence: "The file does not compile.".to_owned(),
        hint: Diagnosis::CompileError.hint(),
        example: None,
    });
    let remark = "Where p is exactly 0 it keeps its row. The pixel below is nearer by a hair, and p < 0 would take it.";
    Grade {
        exercise,
        is_required: true,
        scope,
        groups: by_group.iter().map(tally).collect(),
        mistakes: found.chain(not_built).collect(),
        shortest: cases.iter().find(|case| !case.is_right()).map(|case| case.task),
        remark: cases
            .iter()
            .all(Observed::is_right)
            .then_some(remark)
            .filter(|_| cases.iter().any(Observed::needs_leniency)),
    }
}
