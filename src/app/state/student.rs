//! A student's folder, kept built and checked as they edit it.

use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Weak};
use std::time::Duration;

use super::job::{Follower, Job};
use crate::compare::Handiwork;
use crate::lab::{self, Exercise, Form, Grade, LabError, Observed, Options, Program, Report, Scope, Submission, Task};
use crate::progress::Progress;
use crate::raster::{Algorithm, Circle, Grid, Line, Pixel, Subject};
use crate::scene::{Against, Scene, Shape};

/// A student's work, and how to check it.
#[derive(Clone)]
pub struct Watched {
    pub path: PathBuf,
    /// The function to show first.
    pub first: Exercise,
    pub options: Options,
}

/// What to start an exercise on, beside its reference.
pub fn lab_scene(exercise: Exercise, scope: Scope) -> Scene {
    let middle = if scope == Scope::All { Pixel::default() } else { Pixel::new(8, 4) };
    let shape = if exercise == Exercise::Circle {
        Shape::Circle(Circle { centre: middle, radius: 4 })
    } else {
        Shape::Line(Line::new(middle.offset(-5, -2).centre(), middle.offset(6, 2).centre()))
    };
    let mut scene = Scene::new(Grid { origin: middle.offset(-8, -4), ..Grid::CLASSROOM }, vec![shape]);
    scene.settings.against = reference(exercise);
    scene
}

pub fn reference(exercise: Exercise) -> Against {
    Against::Cpu(if exercise == Exercise::Dda { Algorithm::Dda } else { Algorithm::Bresenham })
}

/// One of the student's line functions, as it was last built.
#[derive(Clone)]
pub struct Code {
    /// `None` until it compiles.
    program: Option<Arc<Program>>,
    exercise: Exercise,
}

impl PartialEq for Code {
    fn eq(&self, other: &Self) -> bool {
        self.exercise == other.exercise
            && self.program.as_ref().map(Arc::as_ptr) == other.program.as_ref().map(Arc::as_ptr)
    }
}

/// What the student's code did with the scene.
#[derive(Default)]
pub struct Output {
    pub handiwork: Handiwork,
    pub printed: String,
    /// The first call that did not return, in words.
    pub trouble: Option<String>,
    /// Every call drew what it should.
    pub is_right: bool,
}

impl Code {
    /// A scene is a handful of lines; of one with more, only this many are drawn.
    const MOST_CALLS: usize = 10_000;

    pub async fn draw(&self, scene: &Scene, progress: &Progress) -> Output {
        let mut output = Output::default();
        let Some(program) = self.program.as_ref().filter(|program| !program.exercises().is_empty()) else {
            return output;
        };
        let tasks = scene.subjects().take(Self::MOST_CALLS).map(|(_, subject)| task(scene, subject));
        let (circles, lines): (Vec<_>, Vec<_>) = tasks.partition(|task| matches!(task, Task::Circle(_)));
        output.is_right = true;
        let line_function = if self.exercise == Exercise::Circle { Exercise::Bres } else { self.exercise };
        for (exercise, tasks) in [(line_function, lines), (Exercise::Circle, circles)] {
            let Some(part) = program.part(exercise) else { continue };
            let attempts =
                part.draw(&tasks, progress).await.inspect_err(|error| output.trouble = Some(error.to_string()));
            for attempt in attempts.unwrap_or_default().tried {
                let trouble = attempt
                    .ending
                    .trouble()
                    .map(|trouble| format!("On {} your {} {trouble}.", attempt.task, exercise.id()));
                output.trouble = output.trouble.or(trouble);
                output.is_right &= Observed::new(exercise, attempt.clone(), None).is_right();
                if output.printed.len() < 1 << 14 {
                    output.printed += &attempt.printed;
                }
                match attempt.task {
                    Task::Line(line) => output.handiwork.lines.insert(line, attempt.pixels),
                    Task::Circle(circle) => output.handiwork.circles.insert(circle, attempt.pixels),
                };
            }
        }
        output
    }
}

fn task(scene: &Scene, subject: Subject) -> Task {
    match subject {
        Subject::Line { line, .. } => Task::Line(Handiwork::request(scene, line)),
        Subject::Circle { circle, .. } => Task::Circle(circle),
    }
}

impl Output {
    /// The pixels of one call, in the order drawn.
    pub fn pixels(&self, scene: &Scene, subject: Subject) -> Option<&Vec<Pixel>> {
        match task(scene, subject) {
            Task::Line(line) => self.handiwork.lines.get(&line),
            Task::Circle(circle) => self.handiwork.circles.get(&circle),
        }
    }
}

pub struct Student {
    pub exercise: Exercise,
    /// The compiler's errors and warnings.
    pub messages: String,
    /// How a standalone program was understood.
    pub assumed: Option<String>,
    /// Why the folder cannot be read, watched or built.
    pub problem: Option<String>,
    /// `None` while the latest build is being checked.
    pub grades: Option<Vec<Grade>>,
    pub warnings: Vec<lab::Warning>,
    pub submission: Option<Submission>,
    watched: Watched,

    has_changed: Arc<AtomicBool>,

    building: Follower<Submission, Result<Program, LabError>>,
    program: Option<Arc<Program>>,
    checking: Option<Job<Result<Report, LabError>>>,
}

/// Reads the file by the clock, for as long as anyone holds the flag. The system's own watches
/// succeed and then say nothing on NFS, and on WSL's Windows drives.
fn watch(path: PathBuf, has_changed: Weak<AtomicBool>, context: egui::Context) {
    let mut known = Submission::read(&path).ok();
    std::thread::spawn(move || {
        while let Some(flag) = has_changed.upgrade() {
            let latest = Submission::read(&path).ok();
            if latest != known {
                known = latest;
                flag.store(true, Ordering::Relaxed);
                context.request_repaint();
            }
            std::thread::sleep(Duration::from_millis(150));
        }
    });
}

impl Student {
    pub fn new(context: &egui::Context, watched: Watched) -> Self {
        let has_changed = Arc::new(AtomicBool::new(true));
        watch(watched.path.clone(), Arc::downgrade(&has_changed), context.clone());
        Self {
            exercise: watched.first,
            messages: String::new(),
            assumed: None,
            problem: None,
            grades: None,
            warnings: Vec::new(),
            submission: None,
            watched,

            has_changed,

            building: Follower::default(),
            program: None,
            checking: None,
        }
    }

    pub fn code(&self) -> Code {
        Code { program: self.program.clone(), exercise: self.exercise }
    }

    fn form(&self) -> Form {
        let unbuilt = || self.submission.as_ref().map_or(Form::Scaffold, Submission::form);
        self.program.as_ref().map_or_else(unbuilt, |program| program.form)
    }

    pub fn scope(&self) -> Scope {
        self.watched.options.scope(self.form())
    }

    /// A standalone program has only some of them.
    pub fn exercises(&self) -> Vec<Exercise> {
        match (self.form(), &self.program) {
            (Form::Scaffold, _) => Exercise::ALL.into(),
            (Form::Standalone, Some(program)) => program.exercises(),
            (Form::Standalone, None) => vec![self.exercise],
        }
    }

    pub fn is_building(&self) -> bool {
        self.building.job().is_some()
    }

    pub fn update(&mut self, context: &egui::Context) {
        if self.has_changed.swap(false, Ordering::Relaxed) {
            match Submission::read(&self.watched.path) {
                Ok(submission) => (self.submission, self.problem) = (Some(submission), None),
                Err(error) => self.problem = Some(error.to_string()),
            }
        }
        let Some(submission) = &self.submission else { return };
        let options = self.watched.options.clone();
        match self.building.follow(
            context,
            submission,
            |_| None,
            async move |submission, progress| Program::build(&submission, &options, progress).await,
        ) {
            Some(Ok(program)) => {
                let program = Arc::new(program);
                (self.messages, self.assumed, self.grades) = (program.messages.clone(), program.assumed(), None);
                self.program = Some(program.clone());
                if !self.exercises().contains(&self.exercise) {
                    self.exercise = self.exercises()[0];
                }
                let options = self.watched.options.clone();
                self.checking =
                    Some(Job::start(context, async move |progress| lab::check(&program, &options, progress).await));
            }
            Some(Err(error)) => self.problem = Some(error.to_string()),
            None => {}
        }
        match Job::finish(&mut self.checking, context) {
            Some(Ok(report)) => (self.grades, self.warnings) = (Some(report.grades), report.warnings),
            Some(Err(error)) => self.problem = Some(error.to_string()),
            None => {}
        }
    }
}
