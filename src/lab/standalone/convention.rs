//! The ways to give a standalone program its coordinates.
//!
//! A request to the driver is one line: `WAY FUNCTION SINK SKIPPED MOST CHANNEL COUNT NUMBER… TEXT`.
//!
//! | Field | Meaning |
//! |---|---|
//! | WAY | `call` calls one function. `keys`, `arguments`, `clicks`, `both-buttons` and `drag` run the whole program, and give it TEXT in that way. |
//! | FUNCTION | The function to call, by its index in the outline. |
//! | SINK | A function that records its x and y instead of running, or -1. |
//! | SKIPPED | The functions that return at once, followed by -1. Each number ends with a comma, as in `3,5,-1,`. |
//! | MOST | The limit on points. |
//! | CHANNEL | The channel to record besides the plotted points: a name, `*` for all, or `-` for none. |
//! | NUMBER… | COUNT numbers. For `call`, three for each parameter, and then for each variable that it sets: its kind, and two values. Otherwise they are pairs: a fixed number's index in the outline, and its new value. |
//! | TEXT | The input. A semicolon ends each line. |

use std::fmt::Write as _;

use crate::lab::outline::Outline;
use crate::lab::{Order, Task};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Convention {
    pub entry: Entry,
    pub order: Order,
    /// The program's own function for drawing one pixel, if linelab records its arguments instead of running it.
    pub sink: Option<usize>,
    pub alone: Option<Alone>,
}

/// The program runs several algorithms. linelab lets only one of them draw.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alone {
    pub function: usize,
    pub skipped: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Entry {
    Program(Input),
    Function { index: usize, arguments: Vec<Argument> },
}

/// What a parameter is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Argument {
    /// The next coordinate.
    Number,
    /// The next two coordinates.
    Point,
    /// A 1, which can be a colour, or an object that accepts anything.
    Filler,
    /// The same with another number. The parameter may choose dashes or extra width.
    Style(i32),
    /// A filler that changes from case to case. If it is really a coordinate, the figure will not stay in place.
    Changing,
    Default,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Input {
    pub method: InputMethod,
    /// Numbers that are typed before the coordinates, such as a menu's choice.
    pub before: Vec<i32>,
    pub after: Vec<i32>,
    /// For each coordinate in the order, the fixed number that it replaces. The others are typed.
    pub replaced: Vec<Option<usize>>,
    pub repeats: Vec<Repeat>,
}

/// Another fixed number that gets the value of a coordinate too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Repeat {
    /// Its index in the outline.
    pub number: usize,
    /// The place of the coordinate in the order.
    pub place: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputMethod {
    /// The numbers are typed. `per_line` says how many are on each line.
    Keys {
        per_line: &'static [usize],
        separator: char,
    },
    Arguments,
    Mouse(Gesture),
}

/// How the mouse gives two points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gesture {
    Clicks,
    /// A left click, and then a right click.
    BothButtons,
    Drag,
}

impl Default for InputMethod {
    fn default() -> Self {
        Self::Keys { per_line: &[1], separator: '\n' }
    }
}

impl Input {
    /// How many numbers the program is given as input.
    pub fn count(&self, order: &Order) -> usize {
        // The mouse always gives two points.
        if matches!(self.method, InputMethod::Mouse(_)) {
            return 4;
        }
        self.before.len() + order.count() - self.replaced.iter().flatten().count() + self.after.len()
    }

    fn text(&self, coordinates: &[i32]) -> String {
        let (per_line, separator) = match self.method {
            InputMethod::Keys { per_line, separator } => (per_line, separator),
            InputMethod::Arguments | InputMethod::Mouse(_) => (&[2][..], ' '),
        };
        let coordinates = match (self.method, coordinates) {
            // The mouse gives a circle as its centre and a point on it.
            (InputMethod::Mouse(_), &[x, y, radius]) => &[x, y, x + radius, y],
            _ => coordinates,
        };
        let is_typed = |place: &usize| self.replaced.get(*place).is_none_or(Option::is_none);
        let mut typed = (0..coordinates.len()).filter(is_typed).map(|place| coordinates[place].to_string());
        let lines = per_line.iter().cycle().map(|count| typed.by_ref().take(*count).collect::<Vec<_>>());
        let lines = lines.take_while(|line| !line.is_empty()).map(|line| line.join(&separator.to_string()));
        let all = self.before.iter().map(i32::to_string).chain(lines).chain(self.after.iter().map(i32::to_string));
        all.map(|line| line + ";").collect()
    }
}

impl Convention {
    pub fn program(input: Input, order: Order) -> Self {
        Self { entry: Entry::Program(input), order, sink: None, alone: None }
    }

    pub fn call(index: usize, arguments: Vec<Argument>, order: Order) -> Self {
        Self { entry: Entry::Function { index, arguments }, order, sink: None, alone: None }
    }

    /// The one function that is graded, whether linelab or the program calls it.
    pub fn graded_function(&self) -> Option<usize> {
        self.function().or(self.alone.as_ref().map(|alone| alone.function))
    }

    pub fn function(&self) -> Option<usize> {
        if let Entry::Function { index, .. } = self.entry { Some(index) } else { None }
    }

    pub fn input(&self) -> Option<&Input> {
        if let Entry::Program(input) = &self.entry { Some(input) } else { None }
    }

    /// The same call with `style` in place of each filler, if it has any.
    pub fn with_style(&self, style: i32) -> Option<Self> {
        let Entry::Function { arguments, .. } = &self.entry else { return None };
        // One number beside a radius cannot be the centre. It may be the first x.
        self.replacing(style, |it| it == Argument::Filler || (it == Argument::Changing && arguments.len() == 2))
    }

    /// The same call with `number` in place of every number that linelab makes up, if it has any.
    pub fn with_fillers(&self, number: i32) -> Option<Self> {
        self.replacing(number, |it| matches!(it, Argument::Filler | Argument::Changing | Argument::Style(_)))
    }

    fn replacing(&self, style: i32, is_a_filler: impl Fn(Argument) -> bool) -> Option<Self> {
        let Entry::Function { index, arguments } = &self.entry else { return None };
        let styled: Vec<_> =
            arguments.iter().map(|it| if is_a_filler(*it) { Argument::Style(style) } else { *it }).collect();
        (styled != *arguments)
            .then(|| Self { entry: Entry::Function { index: *index, arguments: styled }, ..self.clone() })
    }

    pub fn with_repeats(&self, repeats: Vec<Repeat>) -> Self {
        let Entry::Program(input) = &self.entry else { return self.clone() };
        Self { entry: Entry::Program(Input { repeats, ..input.clone() }), ..self.clone() }
    }

    /// The global variables or members that it sets before it calls the function.
    pub fn variables<'a>(&self, outline: &'a Outline) -> &'a [String] {
        let Entry::Function { index, arguments } = &self.entry else { return &[] };
        let function = &outline.functions[*index];
        &function.variables[..arguments.len() - function.parameters.len()]
    }

    pub fn has_argument(&self, argument: Argument) -> bool {
        matches!(&self.entry, Entry::Function { arguments, .. } if arguments.contains(&argument))
    }

    /// The number that the other parameters get, if it is not the usual filler.
    pub fn style(&self) -> Option<i32> {
        let Entry::Function { arguments, .. } = &self.entry else { return None };
        arguments.iter().find_map(|it| if let Argument::Style(style) = it { Some(*style) } else { None })
    }

    /// Does linelab make up the value of a parameter?
    pub fn has_a_filler(&self) -> bool {
        self.style().is_some() || [Argument::Filler, Argument::Changing].into_iter().any(|it| self.has_argument(it))
    }

    pub fn uses_the_mouse(&self) -> bool {
        self.input().is_some_and(|input| matches!(input.method, InputMethod::Mouse(_)))
    }

    pub fn replaces_numbers(&self) -> bool {
        self.input().is_some_and(|input| !input.replaced.is_empty())
    }

    /// The numbers that are typed, or the arguments that are passed, for a message.
    pub fn given(&self, task: Task) -> String {
        let coordinates = self.order.numbers(task);
        let words: Vec<_> = match &self.entry {
            Entry::Program(input) => {
                [&input.before[..], &coordinates, &input.after].concat().iter().map(i32::to_string).collect()
            }
            Entry::Function { arguments, .. } => {
                let numbers = argument_numbers(arguments, task, &coordinates);
                let word = |(argument, [_, x, y]): (&Argument, &[i32; 3])| match argument {
                    Argument::Number => x.to_string(),
                    Argument::Point => format!("({x}, {y})"),
                    Argument::Filler | Argument::Style(_) | Argument::Changing | Argument::Default => "…".to_owned(),
                };
                arguments.iter().zip(numbers.as_chunks().0).map(word).collect()
            }
        };
        words.join(", ")
    }

    pub fn request(&self, task: Task, most: usize, channel: &str) -> String {
        let coordinates = self.order.numbers(task);
        let (way, numbers, text) = match &self.entry {
            Entry::Function { arguments, .. } => {
                ("call", argument_numbers(arguments, task, &coordinates), String::new())
            }
            Entry::Program(input) => {
                let way = match input.method {
                    InputMethod::Keys { .. } => "keys",
                    InputMethod::Arguments => "arguments",
                    InputMethod::Mouse(Gesture::Clicks) => "clicks",
                    InputMethod::Mouse(Gesture::BothButtons) => "both-buttons",
                    InputMethod::Mouse(Gesture::Drag) => "drag",
                };
                let pairs = input
                    .replaced
                    .iter()
                    .zip(&coordinates)
                    .filter_map(|(number, value)| Some([(*number)? as i32, *value]));
                let pairs = pairs.chain(input.repeats.iter().map(|it| [it.number as i32, coordinates[it.place]]));
                (way, pairs.flatten().collect(), input.text(&coordinates))
            }
        };
        let [function, sink] = [self.function(), self.sink].map(|index| index.map_or(-1, |index| index as i64));
        let mut request = format!("{way} {function} {sink} ");
        for index in self.alone.iter().flat_map(|alone| &alone.skipped) {
            write!(request, "{index},").ok();
        }
        write!(request, "-1, {most} {channel} {} ", numbers.len()).ok();
        for number in numbers {
            write!(request, "{number} ").ok();
        }
        request + &text
    }
}

fn argument_numbers(arguments: &[Argument], task: Task, coordinates: &[i32]) -> Vec<i32> {
    let mut coordinates = coordinates.iter().copied();
    let mut next = || coordinates.next().unwrap_or(0);
    let numbers = |argument: &Argument| match argument {
        Argument::Filler => [0, 1, 1],
        Argument::Style(style) => [0, *style, *style],
        Argument::Changing => [0, 1 + task.numbers()[0].rem_euclid(15), 1 + task.numbers()[1].rem_euclid(15)],
        Argument::Number => [1, next(), 0],
        Argument::Point => [2, next(), next()],
        Argument::Default => [3, 1, 1],
    };
    arguments.iter().flat_map(numbers).collect()
}
