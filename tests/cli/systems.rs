//! What the lab must do alike on every system. These need only a C++ compiler.

use std::fs;
use std::time::Duration;

use crate::lab::{check, submission};
use crate::{finish, linelab};

/// Right in the first octant, after `before`. It recurses once for each pixel.
fn recursive(before: &str) -> String {
    format!(
        "void rest(int x, int y, int x2, int dx, int dy, int p) {{
            volatile char room[200] = {{1}};
            draw_pixel(x, y);
            if (x < x2) rest(x + 1, y + (p >= 0), x2, dx, dy, p + 2 * dy - (p >= 0 ? 2 * dx : 0));
        }}
        void bres(int x, int y, int x2, int y2) {{ {before}; rest(x, y, x2, x2 - x, y2 - y, 2 * (y2 - y) - (x2 - x)); }}"
    )
}

const OPTIONS: &str = "--exercise bres --scope first-octant";

#[test]
fn deep_recursion_and_the_standard_library_work() {
    let finished = check(submission(&format!("#include <string>\n{}", recursive("std::string(99, 'a')"))), OPTIONS);
    assert_eq!(finished.status, 0, "{}{}", finished.out, finished.err);
}

#[cfg(target_arch = "x86_64")]
#[test]
fn a_division_by_zero_is_named() {
    let out = check(submission(&recursive("volatile int slope = (x2 - x) / (y2 - y)")), OPTIONS).out;
    assert!(out.contains("division by zero"), "{out}");
}

#[test]
fn what_the_code_starts_is_stopped_with_it() {
    let scratch = tempfile::tempdir().unwrap();
    let pulse = scratch.path().join("pulse");
    let beats = format!(
        "#include <unistd.h>
        #if _WIN32
        #include <process.h>
        #endif
        void beat() {{ for (;;) if (FILE* file = fopen({:?}, \"a\")) {{ fputc('.', file); fclose(file); }} }}
        int is_child = getenv(\"BEAT\") ? (beat(), 1) : 0;
        void start() {{
        #if _WIN32
            _putenv(\"BEAT=1\"); _spawnl(_P_NOWAIT, _pgmptr, \"child\", NULL);
        #else
            if (fork() == 0) beat();
        #endif
            while (!fopen({0:?}, \"r\")) {{}}
        }}",
        pulse.to_str().unwrap()
    );
    let finished = check(submission(&format!("{beats}\n{}", recursive("static int once = (start(), 1)"))), OPTIONS);
    let length_soon = || {
        std::thread::sleep(Duration::from_millis(500));
        fs::metadata(&pulse).unwrap_or_else(|_| panic!("{}{}", finished.out, finished.err)).len()
    };
    assert_eq!(length_soon(), length_soon());
}

#[test]
fn a_pattern_that_no_shell_has_expanded_names_a_class() {
    let class = tempfile::tempdir().unwrap();
    for name in ["week [3]/a", "week [3]/b"] {
        fs::create_dir_all(class.path().join(name)).unwrap();
        fs::copy(submission(&recursive("")).path().join("lines.cpp"), class.path().join(name).join("lines.cpp"))
            .unwrap();
    }
    let finished = finish(linelab(&format!("lab check {OPTIONS} --format csv")).arg("week [3]/*").current_dir(&class));
    assert_eq!((finished.status, finished.out.lines().count()), (0, 3), "{}", finished.err);
}

#[test]
fn a_standalone_programs_globals_are_reset_for_each_case() {
    let code = "#include <graphics.h>\n#include <iostream>\nint k, a, b, c, d, once = 1;
        int main() { std::cin >> a >> b; scanf(\"%d %d\", &c, &d); int n = std::max(abs(c - a), abs(d - b));
            for (; k <= n && once; k++) putpixel(lround(a + 1.0 * k * (c - a) / (n + !n)), lround(b + 1.0 * k * (d - b) / (n + !n)), 1);
            once = 0; exit(0); }";
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("dda.cpp"), format!("#include <math.h>\n{code}")).unwrap();
    let finished = check(folder.path().join("dda.cpp"), "");
    assert_eq!(finished.status, 0, "{}{}", finished.out, finished.err);
}

#[test]
fn a_compiler_on_the_path_that_does_not_run_is_skipped() {
    let stubs = tempfile::tempdir().unwrap();
    fs::write(stubs.path().join(format!("c++{}", std::env::consts::EXE_SUFFIX)), "").unwrap();
    let usual = std::env::var_os("PATH").unwrap();
    let path =
        std::env::join_paths([stubs.path().to_owned()].into_iter().chain(std::env::split_paths(&usual))).unwrap();
    let folder = submission(&recursive(""));
    assert_eq!(finish(linelab(&format!("lab check {OPTIONS}")).arg(folder.path()).env("PATH", path)).status, 0);
}
