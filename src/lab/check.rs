//! Checking a submission: run every case, judge it, and name the mistakes.

use std::collections::BTreeMap;
use std::path::Path;

use super::diagnose::{Context, clearest, diagnose};
use super::judge::{Attempt, Observed};
use super::program::{Attempts, Part};
use super::screen::Screen;
use super::warning::{Warning, WarningKind};
use super::{
    Diagnosis, Ending, Exercise, Form, Group, LabError, Language, Options, Program, Scope, Submission, Task, credit,
    edge,
};
use crate::progress::Progress;
use crate::raster::{Octant, YAxis};
use crate::tasks;

/// How a group of cases is marked, out of one point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marking {
    AllOrNothing,
    Partial,
}

pub struct Report {
    /// This is `None` for a command that is given with `--run`.
    pub language: Option<Language>,
    /// The compiler's errors and warnings.
    pub messages: String,
    /// What linelab assumed about a standalone program.
    pub assumed: Option<String>,
    pub warnings: Vec<Warning>,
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

#[derive(Clone)]
pub struct Grade {
    pub exercise: Exercise,
    pub is_required: bool,
    pub scope: Scope,
    pub groups: BTreeMap<Group, Tally>,
    /// The mistakes, in the order to fix them. The list is empty if the exercise passes.
    pub mistakes: Vec<Mistake>,
    /// The shortest case that fails at all.
    pub shortest: Option<Task>,
    /// A note for the student about something that is not a mistake.
    pub remark: Option<&'static str>,
    /// The direction of the y axis on the student's screen.
    pub y_axis: YAxis,
    pub warnings: Vec<Warning>,
}

impl Grade {
    pub fn diagnosis(&self) -> Option<Diagnosis> {
        self.mistakes.first().map(|mistake| mistake.diagnosis)
    }

    /// The partial credit, from 0 to 1. Only an exercise that passes gets 1.
    pub fn credit(&self) -> f64 {
        let hundredths: u32 = self.groups.values().map(|tally| tally.hundredths).sum();
        f64::from(10 * hundredths / self.groups.len().max(1) as u32) / 1000.0
    }
}

#[derive(Clone, Default)]
pub struct Tally {
    pub passed: usize,
    pub cases: usize,
    /// The partial credit, in hundredths of a point.
    hundredths: u32,
    /// The clearest failing case in the group.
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

#[derive(Clone)]
pub struct Mistake {
    pub diagnosis: Diagnosis,
    /// What linelab saw that led to the diagnosis.
    pub evidence: String,
    pub hint: &'static str,
    /// A short case that shows the mistake clearly.
    pub example: Option<Observed>,
}

/// A grade that was needed to choose a folder's programs. Keeping it saves running every case again.
pub(super) struct EarlierGrade {
    pub grade: Grade,
    pub options: Options,
}

impl EarlierGrade {
    pub fn reuse(&self, exercise: Exercise, options: &Options) -> Option<&Grade> {
        (self.grade.exercise == exercise && self.options == *options).then_some(&self.grade)
    }
}

pub async fn check_path(path: &Path, options: &Options, progress: &Progress) -> Result<Report, LabError> {
    let program = match &options.run {
        Some(command) => Program::of_command(command, path)?,
        None => Program::build(&Submission::read(path)?, options, progress).await?,
    };
    check(&program, options, progress).await
}

pub async fn check(program: &Program, options: &Options, progress: &Progress) -> Result<Report, LabError> {
    let only =
        if program.form == Form::Scaffold { options.exercise.map(|it| vec![it]) } else { Some(program.exercises()) };
    let work = async |exercise: Exercise| {
        let grade = if let Some(part) = program.part(exercise) {
            let mut grade = match part.earlier.as_ref().and_then(|earlier| earlier.reuse(exercise, options)) {
                Some(grade) => grade.clone(),
                None => grade_part(part, program.language, program.form, options, progress).await?,
            };
            grade.warnings.splice(..0, part.all_warnings());
            grade
        } else {
            let (scope, context) =
                (options.scope(program.form), Context::new(exercise, program.language, Screen::default()));
            grade(context, scope, &exercise.tasks(scope, program.form), &[])
        };
        Ok::<_, LabError>(Grade { is_required: exercise != Exercise::Circle || only.is_some(), ..grade })
    };
    let mut grades = tasks::for_each(only.clone().unwrap_or(Exercise::ALL.into()), &work)
        .await
        .into_iter()
        .collect::<Result<Vec<_>, _>>()?;
    if program.language.is_none() {
        require_an_answer(&grades)?;
    }
    grades.retain(|grade| {
        grade.is_required || !matches!(grade.diagnosis(), Some(Diagnosis::NotStarted | Diagnosis::CompileError))
    });
    let mut warnings = Vec::new();
    for warning in grades.iter().flat_map(|grade| &grade.warnings).chain(&program.warnings) {
        if !warnings.contains(warning) {
            warnings.push(warning.clone());
        }
    }
    Ok(Report {
        language: program.language,
        messages: program.messages.clone(),
        assumed: program.assumed(),
        warnings,
        grades,
    })
}

fn thousands(count: usize) -> String {
    if count < 1000 { count.to_string() } else { format!("{},{:03}", thousands(count / 1000), count % 1000) }
}

/// A command that never answers may not have reached the student's code at all.
fn require_an_answer(grades: &[Grade]) -> Result<(), LabError> {
    let examples = || grades.iter().flat_map(|grade| grade.groups.values()).filter_map(|tally| tally.example.as_ref());
    let has_passed = grades.iter().flat_map(|grade| grade.groups.values()).any(|tally| tally.passed > 0);
    if has_passed || examples().any(|case| case.ending == Ending::Returned || case.ending == Ending::TooManyPixels) {
        return Ok(());
    }
    let printed = examples().map(|case| case.printed.trim()).find(|printed| !printed.is_empty());
    let said = printed.map_or_else(String::new, |text| {
        format!(". It printed: {}", text.lines().take(5).collect::<Vec<_>>().join(" / "))
    });
    Err(LabError::Tool(format!("the command did not finish any case by printing the line `end`{said}")))
}

/// The grade has only the warnings that come from running the cases.
pub(super) async fn grade_part(
    part: &Part,
    language: Option<Language>,
    form: Form,
    options: &Options,
    progress: &Progress,
) -> Result<Grade, LabError> {
    let (exercise, scope) = (part.exercise, options.scope(form));
    let tasks = exercise.tasks(scope, form);
    let ties = if exercise == Exercise::Bres { options.ties } else { None };
    let Attempts { mut tried, asked } = part.draw(&tasks, progress).await?;
    if asked.len() < tasks.len()
        && let Some(task) = tasks.iter().rev().find(|task| asked.iter().all(|it| it.group() != task.group()))
    {
        return Err(LabError::Tool(format!(
            "the code is too slow to check: there was no time for any case in the group \"{}\"",
            task.group()
        )));
    }
    // If a command reads an exercise's requests and prints nothing, it has no code for that exercise.
    let is_silent = |it: &Attempt| it.pixels.is_empty() && it.ending == Ending::exited_normally();
    if language.is_none() && tried.iter().all(is_silent) {
        tried.truncate(1);
        for attempt in &mut tried {
            attempt.ending = Ending::Absent;
        }
    }
    let mut cases = Vec::new();
    for attempt in tried {
        tasks::yield_now().await;
        let (fault, case) = (attempt.fault.clone(), Observed::new(exercise, attempt, ties));
        if let Some(fault) = fault
            && !case.is_right()
        {
            return Err(LabError::Tool(format!("on {} the code {fault}", case.task)));
        }
        cases.push(case);
    }
    let clipped = if form == Form::Standalone { edge::accept_clipped(&mut cases) } else { None };
    let context = Context::new(exercise, language, part.screen()).with_no_slope(part.outline.has_no_slope(&part.used));
    let mut grade = grade(context, scope, &asked, &cases);
    grade.warnings.extend(clipped);
    if asked.len() < tasks.len() {
        let text = format!(
            "There was not enough time for {}, so only {} of its {} cases were tried.",
            exercise.name(),
            thousands(asked.len()),
            thousands(tasks.len())
        );
        grade.warnings.push(WarningKind::FewerCases.because(text));
    }
    Ok(grade)
}

/// `cases` are the results of the `tasks` that were tried. There are none if the code did not compile.
pub(super) fn grade(context: Context, scope: Scope, tasks: &[Task], cases: &[Observed]) -> Grade {
    let mut by_group = BTreeMap::<Group, Vec<Task>>::new();
    for task in tasks {
        by_group.entry(task.group()).or_default().push(*task);
    }
    let (findings, states) = diagnose(context, cases);
    let credit_of = |group: Group| {
        let tasks = by_group.get(&group).into_iter().flatten().copied();
        credit::of_group(tasks, cases.iter().filter(|case| case.group == group), &states)
    };
    let first_octant = credit_of(Group::Octant(Octant::ALL[0]));
    let tally = |(&group, tasks): (&Group, &Vec<Task>)| {
        let own = || cases.iter().filter(move |case| case.group == group);
        let wrong: Vec<_> = own().filter(|case| !case.is_right()).collect();
        let passed = own().count() - wrong.len();
        // A loop that skips an endpoint draws nothing for a line of zero length. That is the same mistake, so it should
        // not cost more here.
        let has_returned = group == Group::ZeroLength && own().all(|case| case.ending == Ending::Returned);
        let simplest = || credit_of(Group::Horizontal).max(first_octant).max(credit_of(Group::SmallCircles)).min(0.9);
        let credit =
            credit::with_first_octant(credit_of(group), first_octant).max(if has_returned { simplest() } else { 0.0 });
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
    let passes_by_leniency = cases.iter().all(Observed::is_right) && cases.iter().any(Observed::needs_leniency);
    let remark = "When p is exactly 0, the code takes the outer pixel. The inner pixel is very slightly nearer, and the test p < 0 would choose it.";
    Grade {
        exercise: context.exercise,
        is_required: true,
        scope,
        y_axis: context.screen.y_axis,
        warnings: Vec::new(),
        groups: by_group.iter().map(tally).collect(),
        mistakes: found.chain(not_built).collect(),
        shortest: cases.iter().find(|case| !case.is_right()).map(|case| case.task),
        remark: passes_by_leniency.then_some(remark),
    }
}
