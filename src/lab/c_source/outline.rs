//! The [`Outline`] of a C or C++ file. Rust's tokens are close enough for the same reading of a function's body.

use super::{Function, Span, TokenKind, Unit, Variable, is_number_type};
use crate::lab::outline::{self, Call, DefaultValue, Excerpt, Kind, Outline, Parameter, Role};

const FLOAT_TYPES: [&str; 6] = ["float", "double", "GLfloat", "GLdouble", "f32", "f64"];

fn is_loop(word: &str) -> bool {
    ["for", "while", "do", "loop", "goto"].contains(&word)
}

impl Unit<'_> {
    /// The outline has the same functions as this unit, in the same order.
    pub fn outline(&self) -> Outline {
        let floats = self.global_floats();
        let describe = |function: &Function| {
            let mut described = outline::Function {
                name: function.name.to_owned(),
                parameters: function.parameters.iter().map(|parameter| self.parameter(parameter)).collect(),
                role: self.role(function),
                returns_a_value: self.return_type(function) != ["void"] && self.has(function.body.clone(), "return"),
                ..self.read_body(function.returns.end..function.body.end, &floats)
            };
            let variables = match &function.parameters[..] {
                _ if !described.has_loop || described.role != Role::Callable => Vec::new(),
                [] | [_] => self.input_variables(function),
                [x, y] if x.is_number() && y.is_number() && described.has_decision_value => {
                    self.radius_variable(function)
                }
                _ => Vec::new(),
            };
            described.needs_setup = described.has_loop && self.needs_setup(function);
            described.variables = variables.into_iter().map(str::to_owned).collect();
            if described.role == Role::Program {
                described.mentions.extend(self.words_outside_functions().map(str::to_owned));
            }
            described
        };
        Outline { functions: self.functions.iter().map(describe).collect(), ..Outline::default() }
    }

    /// The words in macros, and in the initial values of global variables.
    fn words_outside_functions(&self) -> impl Iterator<Item = &str> {
        let values = self.globals.iter().flat_map(|span| self.words(span.clone()).skip_while(|word| *word != "="));
        values.chain(self.macros().flatten().map(|token| token.text))
    }

    fn role(&self, function: &Function) -> Role {
        let is_unusual = ["template", "operator", "friend"].iter().any(|word| self.has(function.returns.clone(), word));
        match function.name {
            "main" | "WinMain" | "_tWinMain" => Role::Program,
            _ if is_unusual || function.is_constructor() => Role::Other,
            _ => Role::Callable,
        }
    }

    fn parameter(&self, variable: &Variable) -> Parameter {
        let kind = match self.coordinates_of(&variable.kind) {
            _ if variable.is_number() => Kind::Number,
            Some(_) => Kind::Point,
            None => Kind::Other,
        };
        let default = if variable.has_default { DefaultValue::Other } else { DefaultValue::None };
        Parameter { name: variable.name.to_owned(), kind, default }
    }

    /// The names of the global variables that are floats.
    fn global_floats(&self) -> Vec<&str> {
        let is_float = |span: &&Span| self.words((*span).clone()).take(2).any(|word| FLOAT_TYPES.contains(&word));
        let parts = self.globals.iter().filter(is_float).flat_map(|span| self.split_list(span.clone()));
        let variables = parts.filter(|part| self.outermost(part.clone()).take(3).all(|index| self.text(index) != "("));
        // An array of floats is usually a colour, and has no part in the algorithm.
        let names = variables.filter_map(|part| self.words(part).take_while(|word| *word != "=").last());
        names.filter(|name| *name != "]").collect()
    }

    /// `span` starts at a function's name, and ends with its body.
    fn read_body(&self, span: Span, global_floats: &[&str]) -> outline::Function {
        let name = span.start + if self.text(span.start + 1) == "::" { 2 } else { 0 };
        let first = |test: &dyn Fn(usize) -> bool| {
            let token = self.tokens[span.clone().find(|index| test(*index))?];
            Some(Excerpt { text: token.text.to_owned(), line: self.line_of(token) })
        };
        let is_declared_here =
            |word: &str| span.clone().any(|at| self.text(at) == word && self.text_before(at) == "int");
        let is_float = |index: usize| {
            let word = self.text(index);
            // An array of floats is usually a colour.
            let is_an_array = self.text(index + 1) == "*" || self.text(index + 2) == "[";
            let is_for_opengl = || self.text(self.statement_around(index, &span).start).starts_with("glVertex");
            (FLOAT_TYPES.contains(&word) && !is_an_array && !is_for_opengl())
                || (global_floats.contains(&word) && !is_declared_here(word) && !self.is_passed_on(index, &span))
        };
        let is_fraction = |index: usize| {
            let is_operand =
                [self.text_before(index), self.text(index + 1)].iter().any(|it| ["+", "-", "*", "/"].contains(it));
            let is_beside_a_variable =
                self.words(index.saturating_sub(2)..index + 3).any(|it| it.starts_with(char::is_lowercase));
            let number = self.text(index).trim_end_matches('f');
            // Dividing by 250.0 only scales a point for a library, but `1.0 / dx` has a fraction.
            let has_fraction =
                number.parse::<f64>().is_ok_and(|value| value.fract() > 0.0 || self.text(index + 1) == "/");
            number.contains('.') && has_fraction && is_operand && is_beside_a_variable
        };
        let is_division = |index: usize| {
            let is_a_cast =
                self.text(index + 1) == "(" && is_number_type(self.text(index + 2)) && self.text(index + 3) == ")";
            ["/", "/="].contains(&self.text(index))
                && self
                    .tokens
                    .get(index + if is_a_cast { 4 } else { 1 })
                    .is_some_and(|next| next.kind != TokenKind::Number)
        };
        let matters = |index: usize| !self.is_timing(index, &span) && !self.is_in_unused_variable(index, &span);
        let has_decision_value = self.has_decision_value(&span);
        let is_square_root = |index: usize| {
            ["sqrt", "sqrtf", "isqrt", "hypot"].contains(&self.text(index))
                && !(has_decision_value && self.is_distance_before_loop(index, &span))
        };
        outline::Function {
            has_loop: self.words(span.clone()).any(is_loop),
            divides: span.clone().any(|at| is_division(at) && !self.is_in_unused_variable(at, &span)),
            has_decision_value,
            has_dda_loop: self.has_dda_loop(&span),
            chooses: self.words(span.clone()).any(|word| ["if", "switch", "?", "min", "max"].contains(&word)),
            swaps: (name + 1..span.end).any(|at| self.starts_a_swap(at, &span)),
            floating_point: first(&|at| is_float(at) && matters(at))
                .map(|it| self.at_its_declaration(it, global_floats))
                .or_else(|| first(&|at| is_fraction(at) && matters(at))),
            square_root: first(&is_square_root),
            calls: (name + 1..span.end).filter_map(|index| self.call(index)).collect(),
            mentions: self.words(name + 1..span.end).map(str::to_owned).collect(),
            ..outline::Function::default()
        }
    }

    /// A line that only uses a global variable does not show that it is a float.
    fn at_its_declaration(&self, excerpt: Excerpt, global_floats: &[&str]) -> Excerpt {
        let mut places = self.globals.iter().flat_map(|span| self.outermost(span.clone()));
        match places.find(|at| global_floats.contains(&self.text(*at)) && self.text(*at) == excerpt.text) {
            Some(at) => Excerpt { line: self.line_of(self.tokens[at]), ..excerpt },
            None => excerpt,
        }
    }

    fn has_decision_value(&self, span: &Span) -> bool {
        let is_added_to = |word: &str| span.clone().any(|at| self.text(at) == word && self.is_an_update(at, span));
        // Faulty code may never update it, but it still starts with 2 * dy - dx.
        let starts_like_one = |word: &str| {
            span.clone().any(|at| self.words(at..at + 4).eq([word, "=", "2", "*"]) && self.text(at + 5) == "-")
        };
        let is_sign_test = |index: usize| {
            let is_comparison = ["<", ">", "<=", ">="].contains(&self.text(index + 3))
                && (self.text(index + 4) == "0" || self.words(index + 3..index + 6).eq(["<", "1", ")"]));
            // An outer `while (steps > 0)` only counts the steps.
            let is_inner_loop = || self.text(index) == "while" && self.words(span.start..index).any(is_loop);
            let is_a_choice = self.text(index) == "if" || self.words(index + 5..index + 7).any(|word| word == "?");
            let tested = self.text(index + 2);
            (is_a_choice || is_inner_loop()) && is_comparison && (is_added_to(tested) || starts_like_one(tested))
        };
        // The form for all octants compares twice its error with dx and dy, and both adds to it and subtracts from it.
        let is_doubled_error = |index: usize| {
            let changes_with = |sign: &str| span.clone().any(|at| self.words(at..at + 2).eq([self.text(index), sign]));
            let is_doubled = self.words(index.saturating_sub(2)..index).eq(["2", "*"])
                || self.words(index + 1..index + 3).eq(["*", "2"]);
            is_doubled && changes_with("+=") && changes_with("-=")
        };
        span.clone().any(|index| is_sign_test(index) || is_doubled_error(index))
    }

    /// Does the variable at `target` get a sum of itself and another variable, or what a function makes of them?
    /// `dx = -dx` and `dx = dx / steps` are not updates.
    fn is_an_update(&self, target: usize, function: &Span) -> bool {
        let (name, value) = (self.text(target), target + 2..self.statement_around(target, function).end);
        let is_another = |at: usize| self.tokens[at].is_word() && self.text(at) != name && !self.is_call(at);
        match self.text(target + 1) {
            "+=" | "-=" => true,
            // In `next = p + dy; p = next;` the update goes through a copy.
            "=" if value.len() == 1 => function.clone().any(|at| {
                self.words(at..at + 4).eq([self.text(value.start), "=", name, "+"])
                    || self.words(at..at + 4).eq([self.text(value.start), "=", name, "-"])
            }),
            "=" => {
                let end = self.outermost(value.clone()).find(|at| self.text(*at) == ",").unwrap_or(value.end);
                let combines =
                    |at: usize| self.is_call(at) || (at > value.start && ["+", "-"].contains(&self.text(at)));
                self.has(value.start..end, name)
                    && (value.start..end).any(is_another)
                    && (value.start..end).any(combines)
            }
            _ => false,
        }
    }

    /// Is there a loop without a decision value that adds a quotient to a variable?
    fn has_dda_loop(&self, function: &Span) -> bool {
        let is_a_quotient = |name: &str| {
            let mut assignments = function.clone().filter(|at| self.words(*at..at + 2).eq([name, "="]));
            function.clone().any(|at| self.words(at..at + 2).eq([name, "/="]))
                || assignments.any(|at| {
                    let value = self.outermost(at..function.end).find(|end| [",", ";"].contains(&self.text(*end)));
                    self.has(at..value.unwrap_or(at), "/")
                })
        };
        let adds_a_quotient = |at: usize| {
            let is_a_sum = self.text(at) == "+=" || (self.text(at) == "+" && self.text_before(at - 1) == "=");
            is_a_sum && self.text(at + 2) == ";" && is_a_quotient(self.text(at + 1))
        };
        let body = |keyword: usize| {
            let open = self.closer(keyword + 1)? + 1;
            (self.text(open) == "{").then_some(keyword..self.closer(open)?)
        };
        let mut loops = function.clone().filter(|at| ["for", "while"].contains(&self.text(*at))).filter_map(body);
        loops.any(|it| !self.has_decision_value(&it) && it.into_iter().any(adds_a_quotient))
    }

    /// Is this a call of `swap`, or the first `=` in `t = a; a = b; b = t;`?
    fn starts_a_swap(&self, index: usize, function: &Span) -> bool {
        if self.text(index) != "=" {
            return self.is_call(index)
                && self.text(index).to_lowercase().contains("swap")
                && self.text(index + 2) != ")"
                && !self.text(index).starts_with("gl");
        }
        let is_an_end = |word: &&str| [";", ","].contains(word);
        let words: Vec<_> = self.words(index + 1..function.end).take(60).collect();
        match words.split(is_an_end).take(3).collect::<Vec<_>>()[..] {
            [a, second, third] => second
                .strip_prefix(a)
                .and_then(|rest| rest.strip_prefix(&["="]))
                .is_some_and(|b| third.strip_prefix(b) == Some(&["=", self.text_before(index)])),
            _ => false,
        }
    }

    /// The statement of `function` that has the token `index`. The list of parameters counts as a statement.
    fn statement_around(&self, index: usize, function: &Span) -> Span {
        let is_boundary = |at: &usize| [";", "{", "}"].contains(&self.text(*at));
        let start = (function.start..index).rfind(is_boundary).map_or(function.start, |at| at + 1);
        start..(index..function.end).find(is_boundary).unwrap_or(function.end)
    }

    /// Is this square root a distance, such as a radius from two clicks, that `function` needs before the loop with its
    /// decision value?
    fn is_distance_before_loop(&self, root: usize, function: &Span) -> bool {
        let argument = root + 2..self.closer(root + 1).unwrap_or(root + 2);
        let is_a_variable = argument.len() == 1 && self.tokens[argument.start].is_word();
        let is_a_sum = self.text(root) == "hypot" || self.has(argument, "+");
        let next_loop = (root..function.end).find(|at| is_loop(self.text(*at)));
        (is_a_sum || is_a_variable) && next_loop.is_some_and(|start| self.has_decision_value(&(start..function.end)))
    }

    /// Does this statement measure how long the algorithm takes?
    fn is_timing(&self, index: usize, function: &Span) -> bool {
        const ABOUT_TIME: [&str; 4] = ["time", "clock", "elapsed", "duration"];
        const LOOK_ALIKES: [&str; 2] = ["times", "clockwise"];
        let has_any = |word: &str, parts: &[&str]| parts.iter().any(|part| word.contains(part));
        let mut words = self.words(self.statement_around(index, function)).map(str::to_lowercase);
        words.any(|word| has_any(&word, &ABOUT_TIME) && !has_any(&word, &LOOK_ALIKES))
    }

    /// Is this token a whole argument of a call whose result is not used, as a colour or a point's size is?
    fn is_passed_on(&self, index: usize, function: &Span) -> bool {
        let is_whole = ["(", ","].contains(&self.text_before(index)) && [")", ","].contains(&self.text(index + 1));
        let start = self.statement_around(index, function).start;
        let is_around = |open: &usize| self.text(*open) == "(" && self.closer(*open).is_some_and(|end| end > index);
        is_whole
            && (start + 1..index).rfind(is_around).is_some_and(|open| {
                self.is_call(open - 1)
                    && (open == start + 1 || [")", "else"].contains(&self.text_before(open - 1)))
                    && self.closer(open).is_some_and(|end| self.text(end + 1) == ";")
            })
    }

    /// Is this token in the declaration of variables that `function` never uses, or of a parameter that it at most
    /// passes on?
    fn is_in_unused_variable(&self, index: usize, function: &Span) -> bool {
        let is_unused = |name: usize| {
            !self.tokens.get(name).is_some_and(|token| token.is_word())
                || self.words(function.clone()).filter(|word| *word == self.text(name)).count() == 1
        };
        let statement = self.statement_around(index, function);
        if statement.start == function.start {
            let name = self.text(index + 1);
            let mut uses = (statement.end..function.end).filter(|at| self.text(*at) == name);
            return name != "&" && (is_unused(index + 1) || uses.all(|at| self.is_passed_on(at, function)));
        }
        (FLOAT_TYPES.contains(&self.text(statement.start)) || self.text(statement.start) == "int")
            && self.split_list(statement.start + 1..statement.end).iter().all(|part| is_unused(part.start))
    }

    fn call(&self, index: usize) -> Option<Call> {
        if !self.is_call(index) {
            return None;
        }
        let end = self.closer(index + 1)?;
        let name =
            |part: Span| if part.len() == 1 && self.tokens[part.start].is_word() { self.text(part.start) } else { "" };
        let expression = |part: Span| {
            if part.clone().any(|at| self.tokens[at].is_word()) { self.words(part).collect() } else { String::new() }
        };
        let parts = self.split_list(index + 2..end);
        let arguments = parts.iter().cloned().map(name).map(str::to_owned).collect();
        let expressions = parts.into_iter().map(expression).collect();
        Some(Call { name: self.text(index).to_owned(), arguments, expressions, line: self.line_of(self.tokens[index]) })
    }
}

pub fn rust_outline(source: &str) -> Outline {
    let unit = Unit::new(source);
    let all = 0..unit.tokens.len();
    let functions = unit.outermost(all.clone()).filter(|index| unit.text(*index) == "fn").filter_map(|keyword| {
        let open = unit.outermost(keyword..all.end).find(|index| unit.text(*index) == "{")?;
        Some(outline::Function {
            name: unit.text(keyword + 1).to_owned(),
            returns_a_value: unit.has(keyword..open, "->"),
            ..unit.read_body(keyword + 1..unit.closer(open)?, &[])
        })
    });
    Outline { functions: functions.collect(), ..Outline::default() }
}
