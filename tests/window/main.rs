//! The real window on a virtual X display. These need Xvfb and xdotool; `./test.sh` runs them.
#![cfg(target_os = "linux")]
#![expect(clippy::unwrap_used, reason = "a helper that fails should fail its test")]

mod desktop;
mod plain;
#[path = "../support/mod.rs"]
mod support;

use std::collections::BTreeSet;
use std::process::Command;
use std::time::Duration;

use desktop::{Desktop, Screen};
use serde_json::Value;
use support::linelab;

/// What a `compare --format json` says that the driver drew into a window.
fn gpu_pixels(compare: &mut Command) -> BTreeSet<[i64; 2]> {
    let mut result: Value = serde_json::from_slice(&compare.output().unwrap().stdout).unwrap();
    assert_eq!(result["target"], "window");
    serde_json::from_value(result["gpu"].take()).unwrap()
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn dragging_an_endpoint_redraws_both_panes() {
    for arguments in ["", "--gles"] {
        let desktop = Desktop::new(&format!("--line -4,1,-1,-1 {arguments}"), &[]);
        let [cpu, gpu] = desktop.wait_for(Screen::boards);
        desktop.xdotool(&format!("mousemove {} sleep 0.3 mousedown 1 sleep 0.3", gpu.centre([-1, -1])));
        desktop.xdotool(&format!(
            "mousemove {} sleep 0.3 mousemove {} sleep 0.3 mouseup 1 mousemove 0 0",
            gpu.centre([1, 1]),
            gpu.centre([3, -2])
        ));

        // y = 1 − 3(x + 4)/7, rounded. The GPU's pixels are whatever the same driver draws without a window.
        let bresenham = BTreeSet::from([[-4, 1], [-3, 1], [-2, 0], [-1, 0], [0, -1], [1, -1], [2, -2], [3, -2]]);
        let driver = gpu_pixels(&mut linelab(&format!("compare --line -4,1,3,-2 --format json {arguments}")));
        assert!(driver.len() >= 6);
        desktop.wait_for(|screen| (screen.lit(cpu) == bresenham && screen.lit(gpu) == driver).then_some(()));
    }
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn the_window_survives_being_hidden_and_shrunk_to_one_pixel() {
    let mut desktop = Desktop::new("", &[]);
    let [before, _] = desktop.wait_for(Screen::boards);
    let window = desktop.window();
    for action in ["windowsize ID 1 1", "windowunmap ID", "windowmap ID", "windowsize ID 1280 800"] {
        desktop.xdotool(&action.replace("ID", &window));
        std::thread::sleep(Duration::from_millis(300));
    }
    let [after, _] = desktop.wait_for(Screen::boards);
    assert_eq!((after.cell, desktop.program.try_wait().unwrap()), (before.cell, None));
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_window_that_is_mostly_off_the_screen_gets_the_same_pixels() {
    // The arrow key moves A from (-1,3) to (0,3). Drivers draw a vertical line like this one differently in a texture.
    let driver = gpu_pixels(&mut linelab("compare --line 0,3,0,-3 --format json"));
    for environment in [&[][..], &[("LINELAB_NO_PBUFFER", "1")]] {
        let desktop = Desktop::new("--line -1,3,0,-3", environment);
        let [_, gpu] = desktop.wait_for(Screen::boards);
        let window = desktop.window();
        desktop.xdotool(&format!("windowmove {window} 1270 790 sleep 0.3 key Right sleep 0.5 windowmove {window} 0 0"));
        desktop.wait_for(|screen| (screen.lit(gpu) == driver).then_some(()));
    }
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn saving_uses_the_desktops_dialog_or_else_a_typed_path() {
    use std::os::unix::fs::PermissionsExt as _;
    let (with_zenity, without) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let zenity = with_zenity.path().join("zenity");
    std::fs::write(&zenity, "#!/bin/sh\necho \"$PATH/chosen\"\n").unwrap();
    std::fs::set_permissions(&zenity, std::fs::Permissions::from_mode(0o755)).unwrap();
    for folder in [&with_zenity, &without] {
        let name = folder.path().to_str().unwrap();
        let desktop =
            Desktop::new("--line 1,2,3,4", &[("PATH", name), ("DBUS_SESSION_BUS_ADDRESS", "unix:path=/nonexistent")]);
        desktop.wait_for(Screen::boards);
        desktop.xdotool("key ctrl+s");
        if folder.path() == without.path() {
            // The prompt dims the panes.
            desktop.wait_for(|screen| screen.boards().is_none().then_some(()));
            desktop.xdotool(&format!("sleep 0.5 type {name}/chosen"));
            desktop.xdotool("key Return");
        }
        let saved = desktop.wait_for(|_| std::fs::read_to_string(folder.path().join("chosen.toml")).ok());
        assert!(saved.contains("line 1,2,3,4"));
    }
}
