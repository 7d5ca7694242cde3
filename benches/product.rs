//! The survey's speed and memory, the cost of a frame, and how a comparison grows with its scene.
//!
//! Every figure ends as a ratio of two measurements from this run. Memory is the peak resident size
//! of a process of its own, which is read from /proc and so is measured on Linux only.

use std::error::Error;
use std::process::Command;
use std::time::Instant;

use linelab::workloads::{Bench, ManyLines, Screenshot, Window};

type Outcome<T> = Result<T, Box<dyn Error>>;

fn main() -> Outcome<()> {
    if let [_, flag, work, lines] = &std::env::args().collect::<Vec<_>>()[..]
        && flag == "--peak"
    {
        let (bench, lines) = (Bench::new()?, lines.parse()?);
        if work == "survey" { bench.survey(lines) } else { bench.compare(lines) }?;
        let status = std::fs::read_to_string("/proc/self/status")?;
        let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next());
        println!("{}", peak.ok_or("no VmHWM")?);
        return Ok(());
    }
    let mut ratios = overheads()?;
    ratios.extend(survey_and_scaling()?);
    ratios.extend(frames()?);
    ratios.push(drags()?);
    for (name, ratio) in ratios {
        println!("ratio {name} {ratio:.2}");
    }
    Ok(())
}

/// The median time of `runs` runs, in seconds.
fn median(runs: usize, mut work: impl FnMut() -> Outcome<usize>) -> Outcome<(f64, usize)> {
    let run = |_| {
        let start = Instant::now();
        let count = work()?;
        Ok((start.elapsed().as_secs_f64(), count))
    };
    let mut results = (0..runs).map(run).collect::<Outcome<Vec<_>>>()?;
    results.sort_by(|a, b| a.0.total_cmp(&b.0));
    Ok(results[runs / 2])
}

fn peak_mib(work: &str, lines: usize) -> Outcome<f64> {
    let output = Command::new(std::env::current_exe()?).args(["--peak", work, &lines.to_string()]).output()?;
    let mib = String::from_utf8(output.stdout)?.trim().parse::<f64>()? / 1024.0;
    println!("{work} of {lines} lines: peak {mib:.0} MiB");
    Ok(mib)
}

/// Whole jobs, each against the part of it that cannot be done without.
fn overheads() -> Outcome<Vec<(String, f64)>> {
    type Work<'a> = &'a dyn Fn() -> Outcome<usize>;
    let (bench, crowd, screenshot) = (Bench::new()?, ManyLines::default(), Screenshot::new()?);
    let pairs: [(&str, Work, Work); 3] = [
        ("compare-over-bare-draw", &|| crowd.against_driver(&bench), &|| crowd.bare_draw(&bench)),
        ("against-dda-over-plain-draw", &|| crowd.against_dda(&bench), &|| Ok(crowd.plain_draw())),
        ("identify-over-opening", &|| screenshot.identify(), &|| screenshot.open()),
    ];
    let ratio = |(name, whole, part): (&str, Work, Work)| {
        // In turns, so that a change in the machine's load falls on both.
        let mut rounds = (0..3).map(|_| Ok([median(1, whole)?.0, median(1, part)?.0])).collect::<Outcome<Vec<_>>>()?;
        rounds.sort_by(|a, b| (a[0] / a[1]).total_cmp(&(b[0] / b[1])));
        println!("{name}: {:.3} s and {:.3} s", rounds[1][0], rounds[1][1]);
        Ok((name.to_owned(), rounds[1][0] / rounds[1][1]))
    };
    pairs.into_iter().map(ratio).collect()
}

fn survey_and_scaling() -> Outcome<Vec<(String, f64)>> {
    let bench = Bench::new()?;
    println!("{}", bench.description());
    let rate = |(seconds, lines): (f64, usize)| lines as f64 / seconds;
    // In turns, so that a change in the machine's load falls on both.
    let round = |_| Ok([rate(median(1, || bench.survey(1_000_000))?), rate(median(1, || bench.one_by_one(5_000))?)]);
    let mut rounds = (0..5).map(round).collect::<Outcome<Vec<_>>>()?;
    rounds.sort_by(|a, b| (a[0] / a[1]).total_cmp(&(b[0] / b[1])));
    let [tiled, alone] = rounds[rounds.len() / 2];
    println!("survey: {tiled:.0} lines a second; one read-back a line: {alone:.0}");
    let mut ratios = vec![("survey-speed".to_owned(), tiled / alone)];
    let mut times = Vec::new();
    for lines in [10_000, 100_000, 1_000_000] {
        let (seconds, differences) = median(3, || bench.compare(lines))?;
        println!("compare of {lines} lines: {seconds:.3} s, {differences} pixels differ");
        times.push(seconds);
    }
    ratios.extend([
        ("time-100k-over-10k".to_owned(), times[1] / times[0]),
        ("time-1m-over-100k".to_owned(), times[2] / times[1]),
    ]);
    if cfg!(target_os = "linux") {
        ratios.push((
            "survey-memory-10x-lines".to_owned(),
            peak_mib("survey", 3_000_000)? / peak_mib("survey", 300_000)?,
        ));
        ratios
            .push(("memory-1m-over-100k".to_owned(), peak_mib("compare", 1_000_000)? / peak_mib("compare", 100_000)?));
    }
    Ok(ratios)
}

/// A zoom of 40 makes pixels just large enough for each to have its own mark, which is the most marks.
fn frames() -> Outcome<Vec<(String, f64)>> {
    let costs = |lines, zoom| {
        let mut window = Window::new(lines, zoom)?;
        let mut cost = |is_panning| {
            median(101, || {
                window.frame(is_panning);
                Ok(0)
            })
        };
        let costs = [cost(false)?.0, cost(true)?.0];
        println!(
            "frame with {lines} lines at zoom {zoom}: hovering {:.1} ms, panning {:.1} ms",
            1e3 * costs[0],
            1e3 * costs[1]
        );
        Outcome::Ok(costs)
    };
    let usual = costs(0, 1.0)?;
    let mut ratios = Vec::new();
    for zoom in [1.0, 8.0, 40.0] {
        let large = costs(100_000, zoom)?;
        ratios.extend(
            ["hover", "pan"]
                .into_iter()
                .zip(0..)
                .map(|(name, index)| (format!("{name}-at-zoom-{zoom}"), large[index] / usual[index])),
        );
    }
    Ok(ratios)
}

/// The time from a moved endpoint to its pixels on the screen.
fn drags() -> Outcome<(String, f64)> {
    let (built_in, _) = Window::new(0, 1.0).and_then(|mut window| median(201, || Ok(window.drag())))?;
    let (own, frames) = Window::with_code().and_then(|mut window| median(201, || Ok(window.drag())))?;
    println!("drag: built in {:.1} ms; the user's Python {:.1} ms, in {frames} frame(s)", 1e3 * built_in, 1e3 * own);
    Ok(("drag-with-code-over-built-in".to_owned(), own / built_in))
}
