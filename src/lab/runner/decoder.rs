//! Finds the protocol's messages in a program's output, which may arrive in pieces of any size.

use crate::lab::protocol::{Dialect, MARK, Message, printable};

/// Separates a program's output into messages and the student's printed text.
pub struct Decoder {
    dialect: Dialect,
    bytes: Vec<u8>,
    /// How many of `bytes` have been processed.
    read: usize,
    /// How many bytes after those are known to contain no line end.
    searched: usize,
    printed: Vec<u8>,
    /// How much of a case's printing is kept.
    kept_bytes: usize,
    /// How much this case has printed.
    printed_bytes: usize,
}

impl Decoder {
    pub fn new(dialect: Dialect, kept_bytes: usize) -> Self {
        Self { dialect, bytes: Vec::new(), read: 0, searched: 0, printed: Vec::new(), kept_bytes, printed_bytes: 0 }
    }

    pub fn extend(&mut self, bytes: &[u8]) {
        self.bytes.drain(..std::mem::take(&mut self.read));
        self.bytes.extend(bytes);
    }

    /// Adds output that cannot contain a message.
    pub fn print(&mut self, bytes: &[u8]) {
        let room = self.kept_bytes.saturating_sub(self.printed.len());
        self.printed.extend(&bytes[..bytes.len().min(room)]);
        self.printed_bytes += bytes.len();
    }

    /// How much this case has printed, including a line that is not finished.
    pub fn printed_bytes(&self) -> usize {
        self.printed_bytes + self.searched
    }

    pub fn next_message(&mut self) -> Option<Message> {
        let bytes = std::mem::take(&mut self.bytes);
        let mut message = None;
        while message.is_none()
            && let Some(line) = self.next_line(&bytes)
        {
            let (printed, parsed) = match self.dialect {
                Dialect::Plain => {
                    let parsed = str::from_utf8(line).ok().and_then(Message::parse_plain);
                    (if parsed.is_some() { &[] } else { line }, parsed)
                }
                // A message can follow a print that has no line end.
                Dialect::Harness => match line.windows(MARK.len()).position(|part| part == MARK) {
                    Some(at) => (&line[..at], Message::parse(String::from_utf8_lossy(&line[at + MARK.len()..]).trim())),
                    None => (line, None),
                },
            };
            self.print(printed);
            message = parsed;
        }
        self.bytes = bytes;
        message
    }

    fn next_line<'a>(&mut self, bytes: &'a [u8]) -> Option<&'a [u8]> {
        let rest = &bytes[self.read..];
        let Some(end) = rest[self.searched..].iter().position(|byte| *byte == b'\n') else {
            self.searched = rest.len();
            return None;
        };
        let line = &rest[..=std::mem::take(&mut self.searched) + end];
        self.read += line.len();
        Some(line)
    }

    /// Treats a line that will never be finished as printing.
    pub fn finish(&mut self) {
        let bytes = std::mem::take(&mut self.bytes);
        let rest = &bytes[std::mem::take(&mut self.read)..];
        self.print(rest.split(|byte| *byte == MARK[0]).next().unwrap_or_default());
        self.searched = 0;
    }

    /// What the case printed. The next case starts with nothing.
    pub fn take_printed(&mut self) -> String {
        let cut = if std::mem::take(&mut self.printed_bytes) > self.kept_bytes { "…" } else { "" };
        printable(&std::mem::take(&mut self.printed)) + cut
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lab::protocol::{Ending, Fact, Position};

    /// Each message, with what was printed before it, when the output arrives in pieces of every size.
    fn assert_decoded(dialect: Dialect, output: &[u8], expected: &[(&str, Message)]) {
        for size in 1..output.len() {
            let (mut decoder, mut found) = (Decoder::new(dialect, 100), Vec::new());
            for piece in output.chunks(size) {
                decoder.extend(piece);
                while let Some(message) = decoder.next_message() {
                    found.push((decoder.take_printed(), message));
                }
            }
            let found: Vec<_> = found.iter().map(|(printed, message)| (printed.as_str(), message.clone())).collect();
            assert_eq!(found, expected);
        }
    }

    #[test]
    fn messages_are_found_among_printing() {
        assert_decoded(
            Dialect::Harness,
            b"\x1b[H\x1b[2Jno line end\x1elinelab pixels 1 2.5\r\n\x1e\x1elin\n\xff\x1elinelab fact read 4\n",
            &[
                ("no line end", Message::End(Ending::Returned, vec![Position { x: 1.0, y: 2.5 }])),
                ("lin\n\u{fffd}", Message::Fact(Fact::Read(4))),
            ],
        );
    }

    #[test]
    fn an_error_without_a_message_does_not_end_in_a_colon() {
        let crash = Message::End(Ending::Crashed("line 4: AssertionError".to_owned()), Vec::new());
        assert_decoded(Dialect::Harness, b"\x1elinelab error line 4: AssertionError:\r\n", &[("", crash)]);
    }

    #[test]
    fn in_the_plain_dialect_only_two_integers_or_end_are_a_message() {
        assert_decoded(
            Dialect::Plain,
            b"p = 3\n1 2 3\n0.5 1\n -3  4\r\nthe end\nend\n",
            &[
                ("p = 3\n1 2 3\n0.5 1\n", Message::Drew(vec![Position { x: -3.0, y: 4.0 }])),
                ("the end\n", Message::End(Ending::Returned, Vec::new())),
            ],
        );
    }
}
