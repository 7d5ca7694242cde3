//! An ordinary Python program, with a module in place of each library.

use super::Entry;
use crate::lab::program::{Outcome, Workshop};
use crate::lab::{LabError, Language, Submission};

const FILES: [(&str, &str); 9] = [
    ("driver.py", include_str!("python/driver.py")),
    ("entries.py", include_str!("python/entries.py")),
    ("recorder.py", include_str!("python/recorder.py")),
    ("graphics.py", include_str!("python/graphics.py")),
    ("matplotlib.py", include_str!("python/matplotlib.py")),
    ("OpenGL.py", include_str!("python/OpenGL.py")),
    ("PIL.py", include_str!("python/PIL.py")),
    ("pygame.py", include_str!("python/pygame.py")),
    ("turtle.py", include_str!("python/turtle.py")),
];

pub fn build(submission: &Submission, workshop: &Workshop) -> Result<(Outcome, Vec<Entry>), LabError> {
    FILES.into_iter().try_for_each(|(name, text)| workshop.write(name, text))?;
    workshop.write("program.py", &submission.source)?;
    let outcome = workshop.check_python("program.py", "driver.py")?;
    let entry = |row: &str| match row.strip_prefix("entry ")?.split_once(' ') {
        Some((name, numbers)) => Some(Entry::Function { name: name.to_owned(), numbers: numbers.parse().ok()? }),
        None => Some(Entry::Input),
    };
    let (_, list) = workshop.run(Language::Python, &["-B", "-X", "utf8", "entries.py"])?;
    Ok((outcome, list.lines().filter_map(entry).collect()))
}
