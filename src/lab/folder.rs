//! Chooses the code to grade for each exercise, among the standalone programs that a student hands in.

use super::check::{EarlierGrade, grade_part};
use super::program::{Part, Program};
use super::standalone::{self, Naming, Solution};
use super::submission::Likelihood;
use super::warning::{Warning, WarningKind};
use super::{Diagnosis, Exercise, Form, Grade, LabError, Options, SourceFile, in_words};
use crate::progress::Progress;

/// No more programs than this are built from one folder.
const MOST_PROGRAMS: usize = 12;

struct Candidate<'a> {
    file: &'a SourceFile,
    naming: Naming,
    is_the_algorithm: bool,
    is_never_called: bool,
    part: Part,
}

impl Candidate<'_> {
    async fn grade(&mut self, options: &Options, progress: &Progress) -> Result<&Grade, LabError> {
        let grade = match self.part.earlier.take() {
            Some(earlier) if earlier.reuse(self.part.exercise, options).is_some() => earlier.grade,
            _ => grade_part(&self.part, Some(self.file.language), Form::Standalone, options, progress).await?,
        };
        Ok(&self.part.earlier.insert(EarlierGrade { grade, options: options.clone() }).grade)
    }
}

/// A program that gets no mark, and the reason.
type Refused<'a> = (&'a SourceFile, LabError);

/// Builds each program, and keeps one for each exercise.
pub async fn programs(files: &[SourceFile], options: &Options, progress: &Progress) -> Result<Program, LabError> {
    let (mut found, mut refused) = (Vec::new(), Vec::new());
    for file in files.iter().take(MOST_PROGRAMS) {
        match candidates(file, options, progress).await {
            Ok(candidates) => found.extend(candidates),
            Err(error @ LabError::NotUnderstood { .. }) => refused.push((file, error)),
            Err(error) => return Err(error),
        }
    }
    if let Some(wanted) = options.exercise {
        keep_exercise(&mut found, wanted, files.len());
    }
    let mut program = Program {
        language: None,
        form: Form::Standalone,
        parts: Vec::new(),
        messages: String::new(),
        syntax_error: None,
        warnings: Vec::new(),
    };
    let mut graded = Vec::new();
    for exercise in Exercise::ALL {
        let rivals: Vec<_> = found.extract_if(.., |it| it.part.exercise == exercise).collect();
        let mut others: Vec<_> = rivals.iter().map(|it| it.file.name.as_str()).collect();
        let Some(Candidate { file, mut part, .. }) = best_of(rivals, options, progress).await? else { continue };
        others.retain(|name| *name != file.name);
        program.warnings.extend(about_rivals(exercise, file, &others));
        if files.len() > 1 {
            part.assumed = format!("{}: {}", file.name, part.assumed);
            for warning in &mut part.warnings {
                warning.text = format!("{}: {}", file.name, warning.text);
            }
        }
        program.language = program.language.or(Some(file.language));
        program.parts.push(part);
        graded.push(file);
    }
    if graded.is_empty() {
        return Err(first_reason(refused, files));
    }
    let uses = |a: &SourceFile, b: &SourceFile| a.companions.values().any(|text| *text == b.text);
    refused.retain(|(file, _)| !graded.iter().any(|other| uses(other, file) || uses(file, other)));
    program.warnings.extend(about_unchecked(refused, files));
    Ok(program)
}

/// The code in `file` for each exercise. Code that linelab may have misunderstood needs a mistake that linelab knows.
async fn candidates<'a>(
    file: &'a SourceFile,
    options: &Options,
    progress: &Progress,
) -> Result<Vec<Candidate<'a>>, LabError> {
    let (mut found, mut refusal) = (Vec::new(), None);
    for solution in standalone::solutions(file, options, progress).await? {
        let Solution { naming, is_the_algorithm, doubt, is_never_called, .. } = solution;
        let mut candidate =
            Candidate { file, naming, is_the_algorithm, is_never_called, part: Part::standalone(solution) };
        if doubt.is_some() && candidate.grade(options, progress).await?.diagnosis() == Some(Diagnosis::Unknown) {
            refusal = doubt;
        } else {
            found.push(candidate);
        }
    }
    match refusal {
        Some(doubt) if found.is_empty() => Err(LabError::not_understood(&file.name, doubt.reason())),
        _ => Ok(found),
    }
}

/// Keeps only the code for `wanted`. If there is none, the user's choice overrides linelab's guess. It also overrides
/// the name if there is only one file.
fn keep_exercise(found: &mut Vec<Candidate>, wanted: Exercise, file_count: usize) {
    if found.iter().all(|it| it.part.exercise != wanted) {
        let is_alone = file_count == 1 && found.len() == 1;
        for Candidate { part, .. } in found.iter_mut().filter(|it| it.naming == Naming::Guessed || is_alone) {
            if (part.exercise == Exercise::Circle) == (wanted == Exercise::Circle) {
                part.exercise = wanted;
            }
        }
    }
    found.retain(|it| it.part.exercise == wanted);
}

/// Code that is never called is a last resort. Of the rest, code that passes comes first. Then comes the exercise's own
/// algorithm, the higher score, and the higher partial credit.
async fn best_of<'a>(
    mut rivals: Vec<Candidate<'a>>,
    options: &Options,
    progress: &Progress,
) -> Result<Option<Candidate<'a>>, LabError> {
    if rivals.iter().any(|it| !it.is_never_called) {
        rivals.retain(|it| !it.is_never_called);
    }
    if rivals.len() == 1 {
        return Ok(rivals.pop());
    }
    let (mut best, mut best_rank) = (None, None);
    for mut candidate in rivals {
        let is_the_algorithm = candidate.is_the_algorithm;
        let grade = candidate.grade(options, progress).await?;
        let has_passed = grade.mistakes.is_empty();
        let score = grade.groups.values().filter(|tally| tally.is_full()).count();
        let rank = Some((has_passed, is_the_algorithm, score, grade.credit()));
        if rank > best_rank {
            (best, best_rank) = (Some(candidate), rank);
        }
        if has_passed && is_the_algorithm {
            break;
        }
    }
    Ok(best)
}

fn about_rivals(exercise: Exercise, graded: &SourceFile, others: &[&str]) -> Option<Warning> {
    let figure = if exercise == Exercise::Circle { "circles" } else { "lines" };
    let text = format!(
        "For {}, only {} is graded. There is more code that draws {figure} in {}. If these files are from different students, add /* to the folder's name.",
        exercise.name(),
        graded.name,
        in_words(others)
    );
    (!others.is_empty()).then(|| WarningKind::NotChecked.because(text))
}

/// The reason why nothing is graded.
fn first_reason(refused: Vec<Refused>, files: &[SourceFile]) -> LabError {
    let others: Vec<_> = refused.iter().skip(1).map(|(file, _)| &file.name).collect();
    match refused.into_iter().next() {
        Some((_, LabError::NotUnderstood { file, reason, line })) if !others.is_empty() => {
            let reason = format!("{reason}. linelab could not check {} either", in_words(&others));
            LabError::NotUnderstood { file, reason, line }
        }
        Some((_, error)) => error,
        None => LabError::not_understood(&files[0].name, "it has no code for that exercise"),
    }
}

/// A folder often has programs for other exercises. Their reasons would hide the ones that matter.
fn about_unchecked(refused: Vec<Refused>, files: &[SourceFile]) -> Vec<Warning> {
    let (likely, others): (Vec<_>, Vec<_>) =
        refused.into_iter().partition(|(file, _)| Likelihood::of(&file.name, &file.text) <= Likelihood::Mentioned);
    let mut texts: Vec<_> = likely.iter().map(|(_, error)| format!("{error}.")).collect();
    if !others.is_empty() {
        let names: Vec<_> = others.iter().map(|(file, _)| &file.name).collect();
        texts.push(format!("linelab could not check {}. To see why, check each file by itself.", in_words(&names)));
    }
    if let Some(next) = files.get(MOST_PROGRAMS) {
        texts.push(format!(
            "The folder has more than {MOST_PROGRAMS} programs. Only the {MOST_PROGRAMS} likeliest were tried, and {} is the first that was not.",
            next.name
        ));
    }
    texts.into_iter().map(|text| WarningKind::NotChecked.because(text)).collect()
}
