//! Tests of a screenshot that replaces the algorithm's pixels.

use std::fs;

use super::*;
use crate::compare::Cause;
use crate::raster::Ties;

#[test]
fn a_picture_and_its_lines_are_dropped_identified_and_explained() {
    let folder = tempfile::tempdir().unwrap();
    let (picture, list) = (folder.path().join("shot.pbm"), folder.path().join("lines.csv"));
    fs::write(&picture, "P1 7 5 0100000 0011000 0000110 0000000 0111000").unwrap();
    fs::write(&list, "0,0,4,2\n0,4,2,4").unwrap();
    let mut window = Window::new();
    window.drop_files(&[&picture]);
    window.wait_for("a picture of 7×5");
    window.click("Identify");
    window.wait_for("needs to know which lines were drawn");
    window.drop_files(&[&list]);
    window.wait_for("2 shapes");
    window.settle();
    assert!(window.comparison().counts.by_cause.contains_key(&Cause::Picture));
    window.click("Identify");
    window.wait_for("both endpoints, moved 1 right: this fits these lines.");
    window.settle();
    window.click("Show with its causes");
    assert_eq!((window.scene().grid.origin, window.scene().settings.ties), (Pixel::new(-1, 0), Some(Ties::End)));
    assert!(!window.comparison().counts.by_cause.contains_key(&Cause::Picture));
    window.click("Close");
    assert!(window.scene().picture.is_none() && window.scene().shapes.len() == 2);
}
