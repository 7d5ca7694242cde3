//! What linelab found by reading a student's source. It lists the functions that can be called, and the facts that
//! warnings need. It never decides whether the code passes.

use std::collections::BTreeSet;
use std::fmt;

use serde::Deserialize;

#[derive(Clone, Debug, Default, Deserialize)]
pub struct Outline {
    /// A driver identifies a function by its index in this list.
    pub functions: Vec<Function>,
    /// The numbers in the source that might be coordinates, in order.
    pub numbers: Vec<FixedNumber>,
    /// The driver has translated it from Python 2.
    pub is_python2: bool,
    /// If the whole program does not compile with the stubs, linelab builds only an extract. These are the other functions.
    #[serde(skip)]
    pub left_out: Option<Vec<Function>>,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[expect(clippy::struct_excessive_bools, reason = "these are separate facts, and any of them may hold together")]
pub struct Function {
    pub name: String,
    /// A method's list starts with the parameters of its constructor, if the driver can give those.
    pub parameters: Vec<Parameter>,
    /// How many of the parameters are the constructor's.
    #[serde(default)]
    pub constructor_parameters: usize,
    /// The global variables or members that may give it its coordinates. A call sets them as if they were more
    /// parameters.
    #[serde(default)]
    pub variables: Vec<String>,
    /// It reads a global variable or a member that only another function sets.
    #[serde(default)]
    pub needs_setup: bool,
    pub role: Role,
    pub has_loop: bool,
    pub returns_a_value: bool,
    /// It divides by a variable, as DDA does.
    pub divides: bool,
    /// It adds to a variable and tests its sign, as Bresenham's algorithm does.
    pub has_decision_value: bool,
    /// It has a loop without a decision value that adds a quotient in each step, as DDA does.
    pub has_dda_loop: bool,
    /// It chooses between values or statements, for example with `if` or `min`.
    pub chooses: bool,
    /// It exchanges the values of two variables.
    pub swaps: bool,
    pub floating_point: Option<Excerpt>,
    pub square_root: Option<Excerpt>,
    pub calls: Vec<Call>,
    /// Every name that it uses. The program's list also has the functions that a macro, a table or a library may call.
    pub mentions: BTreeSet<String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Role {
    /// `main`, or the code outside any function.
    Program,
    /// The driver can call it.
    #[default]
    Callable,
    Other,
}

#[derive(Clone, Debug, Deserialize)]
pub struct Parameter {
    pub name: String,
    pub kind: Kind,
    pub default: DefaultValue,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    Number,
    /// A struct that starts with two numbers.
    Point,
    /// The language does not say.
    Unknown,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum DefaultValue {
    None,
    /// 0 or (0, 0), as a centre might have.
    Zero,
    /// Python's `False`, as a flag such as `steep` has.
    False,
    Other,
}

/// A line of the source. It is written as "12", or as "12 of lines.h".
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(from = "u32")]
pub struct SourceLine {
    pub number: u32,
    /// This is set only if the program has several files.
    pub file: Option<String>,
}

impl From<u32> for SourceLine {
    fn from(number: u32) -> Self {
        Self { number, file: None }
    }
}

impl fmt::Display for SourceLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.file {
            Some(file) => write!(f, "{} of {file}", self.number),
            None => self.number.fmt(f),
        }
    }
}

/// A piece of the source.
#[derive(Clone, Debug, Deserialize)]
pub struct Excerpt {
    pub text: String,
    pub line: SourceLine,
}

#[derive(Clone, Debug, Deserialize)]
pub struct Call {
    pub name: String,
    /// The name of each argument. The name is empty if the argument is not a plain variable.
    pub arguments: Vec<String>,
    /// A text for each argument, which is the same for equal expressions. It is empty if the argument has no variable.
    pub expressions: Vec<String>,
    pub line: SourceLine,
}

#[derive(Clone, Debug, Deserialize)]
pub struct FixedNumber {
    pub value: f64,
    /// The call that stands in the place of a number, such as `getmaxx()`. Its value depends on the window.
    #[serde(skip)]
    pub call: Option<String>,
    pub line: SourceLine,
}

impl Function {
    pub fn has_both_algorithms(&self) -> bool {
        self.has_decision_value && self.has_dda_loop
    }

    /// Is this `main`, or the code outside any function, with the loop of an algorithm in it?
    pub fn is_an_inline_algorithm(&self) -> bool {
        (self.role == Role::Program || self.name == "main")
            && self.has_loop
            && (self.has_decision_value || self.has_dda_loop)
    }

    /// Does it take as many arguments as `call` has?
    fn accepts(&self, call: &Call) -> bool {
        let own = &self.parameters[self.constructor_parameters..];
        let required = own.iter().filter(|it| it.default == DefaultValue::None).count();
        (required..=own.len()).contains(&call.expressions.len())
    }
}

impl Outline {
    pub fn named<'a>(&'a self, name: &'a str) -> impl Iterator<Item = usize> + 'a {
        (0..self.functions.len()).filter(move |index| self.functions[*index].name == name)
    }

    /// Does it have a `main` function, or code outside any function that makes a call?
    pub fn runs_by_itself(&self) -> bool {
        self.functions.iter().any(|it| it.role == Role::Program && (it.name == "main" || !it.calls.is_empty()))
    }

    /// The function's name for a message. If another function has that name too, this says which one it is.
    pub fn label(&self, function: &Function) -> String {
        let mut namesakes = self.named(&function.name).map(|index| &self.functions[index]);
        match function.parameters.len() {
            count if namesakes.all(|it| it.parameters.len() == count) => function.name.clone(),
            1 => format!("the {} with 1 parameter", function.name),
            count => format!("the {} with {count} parameters", function.name),
        }
    }

    pub fn is_an_extract(&self) -> bool {
        self.left_out.is_some()
    }

    /// The other functions that call `function`, including those that an extract leaves out.
    pub fn callers_of<'a>(&'a self, function: &'a Function) -> impl Iterator<Item = &'a Function> {
        let others = self.functions.iter().chain(self.left_out.iter().flatten()).filter(|it| it.name != function.name);
        let callers = others.filter(|caller| caller.calls.iter().any(|call| call.name == function.name));
        callers.filter(|caller| !self.calls_another_overload(caller, function))
    }

    /// Do these functions have a decision value, and no division by a variable?
    pub fn has_no_slope(&self, indices: &BTreeSet<usize>) -> bool {
        let functions = || indices.iter().filter_map(|index| self.functions.get(*index));
        functions().any(|it| it.has_decision_value) && !functions().any(|it| it.divides)
    }

    /// These functions, and every function that they might call or pass to a library.
    pub fn reachable_from(&self, first: impl Iterator<Item = usize>) -> BTreeSet<usize> {
        let (mut found, mut waiting) = (BTreeSet::new(), first.collect::<Vec<_>>());
        while let Some(index) = waiting.pop() {
            if found.insert(index) {
                let user = &self.functions[index];
                let mentioned = user.mentions.iter().flat_map(|name| self.named(name));
                waiting.extend(mentioned.filter(|it| !self.calls_another_overload(user, &self.functions[*it])));
            }
        }
        found
    }

    /// Does `caller` use the name of `function` only to call one that takes another number of arguments?
    fn calls_another_overload(&self, caller: &Function, function: &Function) -> bool {
        let is_another = |call: &Call| {
            !function.accepts(call) && self.named(&function.name).any(|other| self.functions[other].accepts(call))
        };
        let mut calls = caller.calls.iter().filter(|call| call.name == function.name).peekable();
        calls.peek().is_some() && calls.all(is_another)
    }
}
