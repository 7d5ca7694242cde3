//! `linelab survey` on real drivers.

use crate::{DRIVERS, on};

#[test]
fn every_line_is_counted_once_and_check_follows_the_violations() {
    for driver in DRIVERS {
        let finished = on(driver, "survey --lines 3000 --check --format json");
        let result = finished.json();
        let suites = result["suites"].as_array().unwrap();
        let count = |index: usize, key: &str| suites[index][key].as_u64().unwrap();
        assert_eq!([0, 1, 2, 3, 4].map(|index| count(index, "lines")), [23_409, 32_400, 3000, 500, 10_000]);
        // Any real driver draws some lines between pixel centres exactly, and most lines within the allowances.
        assert!(count(0, "exact") > 0 && (0..5).all(|index| 2 * count(index, "violations") < count(index, "lines")));
        assert_eq!(finished.status, i32::from((0..5).any(|index| count(index, "violations") > 0)));
    }
}

#[test]
fn the_survey_names_its_target_and_its_closest_rule_agrees_with_its_counts() {
    for (driver, target) in DRIVERS.iter().flat_map(|driver| [(driver, "window"), (driver, "texture")]) {
        let result = on(driver, &format!("survey --suite centres --target {target} --format json")).json();
        assert_eq!(result["target"], target);
        assert!(result["targets_differ"].is_boolean() && result["gl_subpixel_bits"].as_u64() >= Some(4));
        let (fitting, exact) =
            (result["closest_rule_share"].as_f64().unwrap() * 23_409.0, &result["suites"][0]["exact"]);
        let lead = fitting.round() as i64 - exact.as_i64().unwrap();
        assert!(lead >= 0 && (lead == 0) == (result["closest_rule"] == "diamond-exit"), "{driver} {target}");
    }
}

#[test]
fn a_finding_of_a_departure_comes_with_a_command_that_shows_it() {
    for driver in DRIVERS {
        let result = on(driver, "survey --suite subpixel,joins --lines 20000 --format json").json();
        let findings = result["findings"].as_array().unwrap();
        assert!(findings.len() >= 5 && findings.iter().all(|finding| finding["topic"] != "position"));
        let mut departures = 0;
        for finding in findings.iter().filter(|finding| finding["topic"] != "offsets") {
            let command = finding["command"].as_str().unwrap().replace("linelab", "compare --format json");
            let shown = on(driver, &command).json();
            let differences = shown["differences"].as_array().unwrap();
            let cause = if finding["topic"] == "fill" { "edge" } else { "driver" };
            assert!(differences.iter().all(|difference| difference["cause"] == cause), "{driver}: {finding}");
            if finding["departs"].as_bool().unwrap() {
                assert!(!differences.is_empty(), "{driver}: {finding}");
                departures += 1;
            }
            if finding["topic"] == "violation" {
                assert!(differences.iter().any(|difference| difference["allowed"] == false), "{driver}: {finding}");
            }
        }
        let is_exact = result["suites"].as_array().unwrap().iter().all(|suite| suite["exact"] == suite["lines"]);
        assert!(is_exact || departures > 0, "{driver}");
    }
}

#[test]
fn the_survey_says_which_offsets_keep_every_corner_and_shows_one_that_does_not() {
    for driver in DRIVERS {
        let result = on(driver, "survey --suite long --format json").json();
        let finding = result["findings"].as_array().unwrap().iter().find(|it| it["topic"] == "offsets").unwrap();
        let (kept, lost) = finding["summary"].as_str().unwrap().split_once("every corner").unwrap();
        let offsets = result["offsets"].as_array().unwrap();
        assert_eq!(offsets.len(), 5);
        for tally in offsets {
            let is_named =
                |text: &str| text.split([' ', ',']).any(|word| word.parse().ok() == tally["offset"].as_f64());
            assert_eq!(is_named(kept), tally["broken"] == 0, "{driver}: {finding}");
            assert_eq!(lost.contains(&format!("With offset {},", tally["offset"])), tally["broken"] != 0);
        }
        let shown =
            on(driver, &finding["command"].as_str().unwrap().replace("linelab", "compare --format json")).json();
        let has_lost = shown["joints"].as_array().unwrap().iter().any(|joint| joint["flaw"] == "missing-corner");
        assert_eq!(has_lost, offsets.iter().any(|tally| tally["broken"] != 0));
    }
}
