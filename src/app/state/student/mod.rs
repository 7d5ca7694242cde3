//! The user's code: either the scene's Python code, or a folder that `lab watch` watches. This module builds, runs and
//! checks the code whenever it changes.

mod checking;
mod scenes;
mod trust;
mod watch;

use std::sync::Arc;
use std::time::Duration;

use checking::Checking;
pub use scenes::{failing_scene, lab_scene, reference};
use trust::Trust;
pub use watch::Watched;
use watch::Watcher;

use super::job::Follower;
use crate::app::system;
use crate::lab::{
    CodeProblem, CodeSteps, Exercise, Form, Grade, Interpreter, LabError, Language, Options, Program, Report, Scope,
    Submission,
};
use crate::progress::Progress;
use crate::scene::{Code, Handle, Scene};
use crate::student::{self, Output};

/// A frame waits this long for the code to run, so that its pixels follow a drag in the same frame.
const FRAME_WAIT: Duration = Duration::from_millis(12);

struct Built {
    submission: Submission,
    program: Program,
}

/// What the code did with one scene.
pub struct CodeRun {
    pub output: Output,
    /// The steps are recorded only while the Steps tab is open.
    pub steps: Option<Arc<CodeSteps>>,
}

#[derive(Clone)]
struct Request {
    built: Arc<Built>,
    exercise: Exercise,
    scene: Scene,
    /// The line or circle for which the user is stepping through the code.
    stepped: Option<Handle>,
}

impl PartialEq for Request {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.built, &other.built)
            && (self.exercise, &self.scene, self.stepped) == (other.exercise, &other.scene, other.stepped)
    }
}

impl Request {
    async fn run(self, interpreter: &Interpreter, progress: &Progress) -> Result<CodeRun, LabError> {
        let Built { submission, program } = &*self.built;
        let output = Output::new(program, self.exercise, &self.scene, progress).await?;
        let steps = match self.stepped.and_then(|handle| self.scene.subject_at(handle)) {
            Some(subject) if program.language == Some(Language::Python) => {
                let call = (student::task(&self.scene, subject), self.exercise);
                program.steps(&submission.first().text, call, interpreter, progress).await?
            }
            _ => None,
        };
        Ok(CodeRun { output, steps: steps.map(Arc::new) })
    }
}

pub struct Student {
    pub exercise: Exercise,
    watcher: Option<Watcher>,
    options: Options,
    trust: Trust,
    interpreter: Interpreter,
    /// The scene's code, as it was last seen.
    code: Option<Code>,
    submission: Option<Submission>,
    building: Follower<Submission, Result<Built, LabError>>,
    /// The latest build, and the latest one that can run.
    latest_build: Option<Arc<Built>>,
    good_build: Option<Arc<Built>>,
    /// Why the latest code cannot be read, built or run.
    problem: Option<CodeProblem>,
    running: Follower<Request, Result<CodeRun, LabError>>,
    latest_run: Option<Arc<CodeRun>>,
    good_run: Option<Arc<CodeRun>>,
    pub checking: Checking,
}

impl Student {
    pub fn new(context: &egui::Context, watched: Option<Watched>) -> Self {
        Self {
            exercise: watched.as_ref().map_or(Exercise::Dda, |watched| watched.first),
            watcher: watched.as_ref().map(|watched| Watcher::new(context, watched.path.clone())),
            options: watched.map(|watched| watched.options).unwrap_or_default(),
            trust: Trust::default(),
            interpreter: system::interpreter(),
            code: None,
            submission: None,
            building: Follower::default(),
            latest_build: None,
            good_build: None,
            problem: None,
            running: Follower::default(),
            latest_run: None,
            good_run: None,
            checking: Checking::default(),
        }
    }

    pub fn is_watching(&self) -> bool {
        self.watcher.is_some()
    }

    /// Does the user's code replace the built-in algorithm?
    pub fn has_code(&self) -> bool {
        self.is_watching() || self.code.is_some()
    }

    /// Is the scene's code waiting for the user to press Run?
    pub fn needs_permission(&self) -> bool {
        self.code.as_ref().is_some_and(|code| !self.trust.allows(code))
    }

    pub fn allow(&mut self, code: &Code) {
        self.trust.allow(code);
        // If Python failed to start, this reset makes linelab try again.
        (self.building, self.running) = Default::default();
    }

    /// Records that the user has edited the scene's code, and that `code` is the new text.
    pub fn note_typing(&mut self, code: &Code) {
        if !self.needs_permission() {
            self.trust.allow(code);
        }
        (self.code, self.submission) = (Some(code.clone()), None);
    }

    pub fn file_name(&self) -> &str {
        self.submission.as_ref().map_or("your file", |submission| &submission.first().name)
    }

    pub fn form(&self) -> Form {
        let unbuilt = || match (&self.code, &self.submission) {
            (Some(code), _) if !code.is_for_the_lab() => Form::Algorithm,
            (_, submission) => submission.as_ref().map_or(Form::Scaffold, Submission::form),
        };
        self.good_build.as_ref().map_or_else(unbuilt, |built| built.program.form)
    }

    pub fn scope(&self) -> Scope {
        self.options.scope(self.form())
    }

    /// The exercises that the code has functions for. Only code based on the lab's starter file has all of them.
    pub fn exercises(&self) -> Vec<Exercise> {
        match (self.form(), &self.good_build) {
            (Form::Scaffold, _) => Exercise::ALL.into(),
            (_, Some(built)) => built.program.exercises(),
            (_, None) => vec![self.exercise],
        }
    }

    pub fn is_building(&self) -> bool {
        self.building.job().is_some()
    }

    /// The compiler's errors and warnings.
    pub fn messages(&self) -> &str {
        self.latest_build.as_ref().map_or("", |built| built.program.messages.trim_end())
    }

    pub fn report(&self) -> Option<&Report> {
        self.checking.result.as_ref()?.as_ref().ok()
    }

    pub fn grade(&self, exercise: Exercise) -> Option<&Grade> {
        self.report()?.grades.iter().find(|grade| grade.exercise == exercise)
    }

    /// Why the latest code cannot run at all.
    pub fn problem(&self) -> Option<&CodeProblem> {
        self.problem.as_ref()
    }

    /// What is wrong with the latest code, on this scene.
    pub fn trouble(&self) -> Option<&CodeProblem> {
        self.problem().or_else(|| self.latest_run.as_ref()?.output.trouble.as_ref())
    }

    pub fn printed(&self) -> &str {
        match &self.latest_run {
            Some(run) if self.problem.is_none() => run.output.printed.trim_end(),
            _ => "",
        }
    }

    /// The run that the panes show. After an error this is the last successful run. While stepping it is the latest
    /// run, so the user can step to the error.
    pub fn shown(&self, is_stepping: bool) -> Option<&Arc<CodeRun>> {
        let latest = self.latest_run.as_ref()?;
        let is_kept = |good: &&Arc<CodeRun>| !is_stepping && good.output.scene == latest.output.scene;
        self.good_run.as_ref().filter(is_kept).or(Some(latest))
    }

    /// Do the panes show something other than what the latest code draws?
    pub fn is_out_of_date(&self, is_stepping: bool) -> bool {
        let is_latest = self.shown(is_stepping).zip(self.latest_run.as_ref()).is_some_and(|(a, b)| Arc::ptr_eq(a, b));
        self.has_code() && (self.problem.is_some() || !is_latest)
    }

    fn sync_with_scene_code(&mut self, scene: &Scene) {
        if scene.code != self.code {
            // This is different code, not an edit of the same code, so all earlier results are invalid.
            (self.code, self.exercise) = (scene.code.clone(), scenes::exercise_of(scene));
            (self.submission, self.latest_build, self.good_build, self.problem) = (None, None, None, None);
            (self.building, self.running, self.latest_run, self.good_run) = Default::default();
            self.checking.clear();
        }
        if self.submission.is_none() && !self.needs_permission() {
            self.submission = self.code.as_ref().map(|code| Submission::of_python(code.text()));
        }
    }

    /// Builds the latest code and, if `wants_marks`, checks it.
    pub fn update(&mut self, context: &egui::Context, scene: &Scene, wants_marks: bool) {
        match self.watcher.as_ref().map(Watcher::changed) {
            None => self.sync_with_scene_code(scene),
            Some(Some(Ok(submission))) => (self.submission, self.building) = (Some(submission), Follower::default()),
            Some(Some(Err(error))) => self.problem = Some(trouble(&error)),
            Some(None) => {}
        }
        if let Some(submission) = &self.submission {
            let options = Options { interpreter: Some(self.interpreter.clone()), ..self.options.clone() };
            let build = async move |submission: Submission, progress: &Progress| {
                Ok(Built { program: Program::build(&submission, &options, progress).await?, submission })
            };
            match self.building.follow(context, submission, |_| None, build) {
                Some(Ok(built)) => self.take_build(Arc::new(built)),
                Some(Err(error)) => {
                    self.problem = Some(trouble(&error));
                    self.checking.clear();
                }
                None => {}
            }
        }
        if wants_marks {
            self.checking.update(context, &self.options);
        }
        if !self.is_building() && self.running.job().is_none() && self.interpreter.tidy() {
            context.request_repaint_after(Duration::from_millis(250));
        }
    }

    fn take_build(&mut self, built: Arc<Built>) {
        let exercises = built.program.exercises();
        self.problem = match &built.program.syntax_error {
            Some(error) => Some(CodeProblem::new(format!("Line {}: {}", error.line, error.summary), Some(error.line))),
            None => exercises.is_empty().then(|| CodeProblem::new("The code does not compile.", None)),
        };
        if let Some(first) = exercises.first() {
            self.good_build = Some(built.clone());
            if !exercises.contains(&self.exercise) {
                self.exercise = *first;
            }
        }
        self.checking.take(built.clone());
        self.latest_build = Some(built);
    }

    /// Runs the code on `scene`, unless it has done so already.
    pub fn draw(&mut self, context: &egui::Context, scene: &Scene, stepped: Option<Handle>) {
        let Some(built) = self.good_build.clone() else { return };
        let request = Request { built, exercise: self.exercise, scene: scene.without_code(), stepped };
        let interpreter = self.interpreter.clone();
        let run = async move |request: Request, progress: &Progress| request.run(&interpreter, progress).await;
        let finished = self.running.follow(context, &request, |_| None, run);
        match self.running.wait(FRAME_WAIT).or(finished) {
            Some(Ok(run)) => {
                let run = Arc::new(run);
                if run.output.trouble.as_ref().is_none_or(|trouble| trouble.has_useful_pixels) {
                    self.good_run = Some(run.clone());
                }
                self.latest_run = Some(run);
                context.request_repaint();
            }
            Some(Err(error)) => self.problem = Some(trouble(&error)),
            None => {}
        }
    }
}

fn trouble(error: &LabError) -> CodeProblem {
    let line = if let LabError::NotUnderstood { line, .. } = error { *line } else { None };
    let text = error.to_string();
    let is_about_a_file = matches!(error, LabError::NotUnderstood { .. } | LabError::Io { .. });
    CodeProblem::new(format!("{}.", if is_about_a_file { text } else { crate::report::capitalized(&text) }), line)
}
