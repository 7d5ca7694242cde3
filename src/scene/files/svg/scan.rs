//! A quick scan of the text that refuses a drawing before the XML parser sees it.
//!
//! The parser is recursive and keeps every element in memory. Deep nesting would overflow its stack,
//! and millions of elements would take gigabytes.

use super::{MAX_DEPTH, MAX_ELEMENTS, SVG_NAMESPACE};
use crate::scene::files::Problem;

/// The most tags of any kind. The parser also stores comments and the elements of other namespaces.
const MAX_TAGS: usize = 3_000_000;

/// Checks how deeply the elements nest and how many there are.
pub fn check_limits(text: &str) -> Result<(), Problem> {
    let mut counter = ElementCounter::default();
    let (mut depth, mut tags, mut rest) = (0_usize, 0, text);
    while let Some(start) = rest.find('<') {
        rest = &rest[start + 1..];
        tags += usize::from(!rest.starts_with('/'));
        let unparsed =
            [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")].into_iter().find(|(open, _)| rest.starts_with(open));
        if let Some((_, close)) = unparsed {
            rest = rest.split_once(close).map_or("", |(_, after)| after);
        } else if rest.starts_with('/') {
            depth = depth.saturating_sub(1);
        } else if !rest.starts_with('!') {
            let tag = start_tag(rest);
            counter.add(tag, depth);
            depth += usize::from(!tag.ends_with('/'));
        }
        let refuse = |reason: &str| Err(Problem::within(text, text.len() - rest.len(), reason));
        if depth > MAX_DEPTH {
            return refuse(&format!("elements are nested deeper than the limit of {MAX_DEPTH}"));
        }
        if tags > MAX_TAGS {
            return refuse(
                "the file has more than the limit of 3,000,000 elements and comments, counting those that are not drawn",
            );
        }
        if counter.count > MAX_ELEMENTS {
            return refuse("the drawing has more than the limit of 1,000,000 elements; split it into smaller files");
        }
    }
    Ok(())
}

/// The text up to the `>` that ends a start tag. An attribute's value may also contain a `>`.
fn start_tag(text: &str) -> &str {
    let mut quote = None;
    let end = text.find(|c| {
        quote = if quote == Some(c) { None } else { quote.or(matches!(c, '"' | '\'').then_some(c)) };
        c == '<' || (c == '>' && quote.is_none())
    });
    &text[..end.unwrap_or(0)]
}

/// Counts the elements that are certainly part of the drawing.
///
/// The exact count is made after parsing. It leaves out other namespaces and the children of a `use`.
/// This count leaves them out too, so it never refuses a drawing that is within the limit.
#[derive(Default)]
struct ElementCounter<'a> {
    count: usize,
    /// The namespace prefix of the root element. It is usually empty.
    svg_prefix: &'a str,
    /// The depth of the open element whose children are not counted.
    skipped_depth: Option<usize>,
}

impl<'a> ElementCounter<'a> {
    fn add(&mut self, tag: &'a str, depth: usize) {
        if self.skipped_depth.is_some_and(|skipped| depth > skipped) {
            return;
        }
        let full_name = tag.split(|c: char| c.is_whitespace() || c == '/').next().unwrap_or_default();
        let (prefix, name) = full_name.split_once(':').unwrap_or(("", full_name));
        if depth == 0 {
            // Any earlier tags were in the DTD.
            *self = Self { count: 1, svg_prefix: prefix, skipped_depth: None };
            return;
        }
        let is_svg = prefix == self.svg_prefix && !declares_other_namespace(tag, prefix);
        self.count += usize::from(is_svg);
        self.skipped_depth = (!is_svg || name == "use").then_some(depth);
    }
}

/// Does `tag` bind `prefix` to a namespace that is not SVG?
fn declares_other_namespace(tag: &str, prefix: &str) -> bool {
    let is_other = |after_xmlns: &str| {
        let after_name =
            if prefix.is_empty() { after_xmlns } else { after_xmlns.strip_prefix(':')?.strip_prefix(prefix)? };
        let value = after_name.trim_start().strip_prefix('=')?.split(['"', '\'']).nth(1);
        Some(value != Some(SVG_NAMESPACE))
    };
    tag.split("xmlns").skip(1).any(|text| is_other(text) == Some(true))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comments_and_other_namespaces_have_a_limit_too() {
        for part in ["<!---->", "<e:a/>", "<?a?>"] {
            let drawing = |count| format!("<svg xmlns:e='editor'>{}</svg>", part.repeat(count));
            assert_eq!(check_limits(&drawing(MAX_TAGS - 1)), Ok(()));
            assert!(check_limits(&drawing(MAX_TAGS)).is_err());
        }
    }

    #[test]
    fn only_elements_of_the_drawing_count_towards_the_limit() {
        let not_counted = "<e:note><g/></e:note><p xmlns='other'><b/></p><!-- <g/> --><use href='#a'><g/></use>";
        // The root and the `use` are two elements.
        let drawing = |lines| format!("<svg xmlns:e='editor'>{not_counted}{}</svg>", "<line/>".repeat(lines));
        assert_eq!(check_limits(&drawing(MAX_ELEMENTS - 2)), Ok(()));
        assert!(check_limits(&drawing(MAX_ELEMENTS - 1)).is_err());
    }
}
