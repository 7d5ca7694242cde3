use super::*;
use crate::lab::outline::Kind;

fn with_returns(source: &str) -> String {
    let mut edits = Edits::default();
    edits.add_missing_returns(&Unit::new(source));
    edits.apply(source)
}

#[test]
fn any_random_mix_of_c_is_read_without_a_panic_and_keeps_its_lines() {
    let pieces = "int f(int a, int b) {|}|{|(|)|\"|'|\\|/*|*/|//|\n|#define|é|main|class K {|struct|K::|,|=|[|return;|;| |fn|<|>|:";
    let pieces: Vec<_> = pieces.split('|').collect();
    let (mut rng, mut count) = (fastrand::Rng::with_seed(1), 0);
    for _ in 0..20_000 {
        let source: String = (0..rng.usize(..14)).map(|_| *rng.choice(&pieces).unwrap()).collect();
        count += Unit::new(&source).outline().functions.len() + rust_outline(&source).functions.len();
        assert_eq!(with_returns(&source).lines().count(), source.lines().count(), "{source}");
    }
    assert!(count > 100, "{count}");
}

#[test]
fn functions_are_found_among_comments_strings_and_classes() {
    let source = "#include <stdio.h>\nint y1; // void no(int) {\ntypedef struct { float u, v; } P;
        /* { */ static void\nplot (const P& a, GLfloat r, int xs[], int colour = 7) { puts(\"\\\"}\"); }\nmain(void){}";
    let outline = Unit::new(source).outline();
    let names: Vec<_> = outline.functions.iter().map(|function| (&*function.name, function.parameters.len())).collect();
    assert_eq!(names, [("plot", 4), ("main", 0)]);
    let parameters: Vec<_> = outline.functions[0].parameters.iter().map(|it| (&*it.name, it.kind)).collect();
    assert_eq!(parameters, [("a", Kind::Point), ("r", Kind::Number), ("xs", Kind::Point), ("colour", Kind::Number)]);
}

#[test]
fn methods_are_found_inside_their_class_and_outside_it() {
    let source =
        "class K : public B { int n; K() : n{1} {0} public: void in(int a) {1} void out(); }; void K :: out() {2}";
    let unit = Unit::new(source);
    let methods: Vec<_> = unit.functions.iter().map(|it| (it.owner, it.name, unit.text(it.body.start))).collect();
    assert_eq!(methods, [(Some("K"), "K", "0"), (Some("K"), "in", "1"), (Some("K"), "out", "2")]);
}

#[test]
fn a_missing_return_is_added_to_a_function_that_returns_a_number() {
    for (before, after) in [
        ("int f() { g(); }", "int f() { g(); return 0; }"),
        ("f() { if (a) return; }", "f() { if (a) return 0; return 0; }"),
        ("int f() { for (;;) { g(); } return 1; }", "int f() { for (;;) { g(); } return 1; }"),
        ("void f() { return; }", "void f() { return; }"),
    ] {
        assert_eq!(with_returns(before), after);
    }
}

#[test]
fn a_word_in_a_comment_or_a_string_is_not_a_use() {
    let source = "void a() { /* float */ puts(\"sqrt(double)\"); }\nvoid b() { float m = sqrt(2); f(m); }";
    let uses = |function: &crate::lab::outline::Function| {
        [&function.floating_point, &function.square_root].map(|found| found.as_ref().map(|it| it.line.number))
    };
    assert_eq!(Unit::new(source).outline().functions.iter().map(uses).collect::<Vec<_>>(), [[None; 2], [Some(2); 2]]);
}

#[test]
fn a_float_that_is_never_used_does_not_count() {
    let line = |source: &str| Unit::new(source).outline().functions[0].floating_point.as_ref().map(|it| it.line.number);
    assert_eq!(line("void f(int a, float b, double) { float m = (float)a / 2.5, n; g(a); }"), None);
    assert_eq!(line("void f(int a, float b) {\nfloat m, p = a; g(p); }"), Some(2));
    assert_eq!(line("void f(int a, float b) {\ng(a * b); }"), Some(1));
    assert_eq!(line("void f(int a, float b) {\ng(a, b); }"), None);
}

#[test]
fn a_typedef_of_a_number_is_a_number() {
    let outline = Unit::new("typedef long long ll; typedef int row[4]; void f(ll a, row b, ll* c) {}").outline();
    let kinds: Vec<_> = outline.functions[0].parameters.iter().map(|parameter| parameter.kind).collect();
    assert_eq!(kinds, [Kind::Number, Kind::Other, Kind::Other]);
}

#[test]
fn an_error_that_is_doubled_before_its_test_is_a_decision_value() {
    let has_one = |source: &str| Unit::new(source).outline().functions[0].has_decision_value;
    assert!(has_one("void f() { for (;;) { e2 = 2 * err; if (e2 > -dy) err -= dy; if (e2 < dx) err += dx; } }"));
    assert!(!has_one("void f() { for (;;) { g(2 * x); x += step; } }"));
}

#[test]
fn a_decision_value_is_updated_from_itself_and_another_variable() {
    let has_one = |body: &str| Unit::new(&format!("void f() {{ {body} }}")).outline().functions[0].has_decision_value;
    assert!(has_one("for (;;) { if (p < 0) y++; p = next(p, dx, dy); }"));
    assert!(has_one("for (;;) { if (p < 0) p = 2 * dy + p; }"));
    assert!(has_one("for (;;) { p += p < 0 ? east : north_east; }"));
    for other in ["dx = -dx;", "dx = dx * -1;", "dx = abs(dx);", "dx = dx / steps;", "dx = -dx, step = minus;"] {
        assert!(!has_one(&format!("if (dx < 0) {other}")), "{other}");
    }
}
