//! Help, and mistakes on the command line.

use crate::run;

#[test]
fn a_mistyped_command_gets_a_suggestion() {
    for (arguments, words) in [
        ("comapre", "did you mean 'compare'?"),
        ("comapre --format json", "did you mean 'compare'?"),
        ("--line 0,0,2,4 compare", "linelab compare ..."),
        ("--line 0,0,2,4 trace --costs", "linelab trace ..."),
        ("a.toml b.toml", "b.toml is a second"),
        ("absent.toml", "absent.toml: "),
        ("handout --out h.pdf", "print it to PDF"),
        ("compare https://example.org/#v1/AAAA", "damaged"),
    ] {
        run(arguments).assert_refused(words);
    }
}

#[test]
fn short_help_fits_a_screen_and_trace_lists_only_what_applies() {
    for command in ["", "compare", "trace", "identify", "survey", "lab check"] {
        let help = run(&format!("{command} -h")).out;
        assert!((10..=42).contains(&help.lines().count()), "{help}");
    }
    assert!(run("compare --help").out.contains("--gl-offset") && !run("trace --help").out.contains("--gl-offset"));
    assert!(run("trace --costs --format latex").out.contains("\\begin{tabular}"));
}

#[test]
fn a_link_opens_on_the_desktop_too() {
    let linked = run("trace https://example.org/#v1/lesson/circles/2 --format json").json();
    assert_eq!(linked, run("trace --example symmetry --format json").json());
}
