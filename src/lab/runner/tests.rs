//! The runner, on code that is neither a process nor a worker.

use super::*;

/// A plain program that keeps all its answers in a buffer until its input ends, and crashes on `crash`.
struct Buffered;

struct Events(VecDeque<Event>);

impl Session for Events {
    fn poll(&mut self) -> Result<Event, LabError> {
        Ok(self.0.pop_front().unwrap_or(Event::Stopped(Ending::Crashed("gone".to_owned()))))
    }
}

impl Runner for Buffered {
    fn start(&self, Batch { requests, .. }: &Batch) -> Result<Box<dyn Session>, LabError> {
        let answers = requests.lines().map(|number| Event::Output(format!("{number} 0\nend\n").into_bytes()));
        Ok(Box::new(Events(if requests.contains("crash") { VecDeque::new() } else { answers.collect() })))
    }

    fn dialect(&self) -> Dialect {
        Dialect::Plain
    }
}

fn cases(count: usize, groups: usize) -> Vec<Case> {
    (0..count).map(|index| Case { request: index.to_string(), group: index % groups, size: 5 }).collect()
}

#[test]
fn a_crash_that_loses_buffered_answers_is_blamed_on_the_right_case() {
    let mut cases = cases(100, 10);
    "crash".clone_into(&mut cases[73].request);
    let executable = Executable::new(Box::new(Buffered), KEPT_BYTES);
    let replies = crate::tasks::block_on(executable.run(&cases, Flush::EachCase, &Progress::default())).unwrap();
    for (index, reply) in replies.into_iter().enumerate() {
        let seen = reply.answer().map(|answer| (answer.ending, answer.plotted));
        let expected = match index {
            73 => Some((Ending::Crashed("gone".to_owned()), Vec::new())),
            83 | 93 => None,
            _ => Some((Ending::Returned, vec![Position { x: index as f64, y: 0.0 }])),
        };
        assert_eq!(seen, expected, "{index}");
    }
}

#[test]
fn slow_code_keeps_some_cases_of_every_group() {
    let mut cases = cases(1000, 4);
    cases[999].group = 7;
    let mut waiting: VecDeque<_> = (0..1000).collect();
    let left_out = pace::keep_some(&mut waiting, &cases, 50);
    let kept = [0, 1, 2, 3, 7].map(|group| waiting.iter().filter(|index| cases[**index].group == group).count());
    assert_eq!((kept, left_out.len()), ([10, 10, 10, 10, 1], 959));
}
