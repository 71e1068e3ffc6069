//! The Lucene-like language on the right of `~`.
//!
//! ```text
//! any   = all (("OR" | "||") all)*
//! all   = unary (("AND" | "&&")? unary)*
//! unary = ("NOT" | "!" | "-" | "+")* (word | '"' phrase '"' | "(" any ")") ("~" number? | "^" number)*
//! ```

use super::cursor::Cursor;

const MAX_DEPTH: usize = 32;

/// What a text must hold. Fuzziness, proximity and boosts are read and left out, as on Jira Cloud.
#[derive(Debug, Clone, PartialEq)]
pub enum Search {
    /// A word or a phrase, unescaped. An open side has a wildcard, so the word may go on there.
    Term {
        text: String,
        open_start: bool,
        open_end: bool,
    },
    All(Vec<Search>),
    Any(Vec<Search>),
    Not(Box<Search>),
}

/// A way in which search text is broken.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SearchProblem {
    /// There is nothing but whitespace.
    Empty,
    /// A `"` has no partner.
    UnclosedQuote,
    /// A `(` has no partner.
    UnclosedGroup,
    /// A `)` has no partner.
    UnopenedGroup,
    /// `()` holds nothing.
    EmptyGroup,
    /// One of `[ ] { }` is not escaped.
    Bracket,
    /// `AND`, `OR`, `NOT` or one of their symbols lacks a term.
    DanglingOperator,
    /// `^` lacks its number, or `^` or `~` its term.
    DanglingModifier,
    /// The text ends in a backslash.
    DanglingEscape,
    /// Groups nest more than 32 deep.
    TooDeep,
}

/// A problem and the bytes of the text that cause it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SearchError {
    pub problem: SearchProblem,
    pub from: usize,
    pub to: usize,
}

/// Reads search text. Stray syntax is skipped, so there is always a search. The error is the first one met, unless a
/// later one leaves the meaning in doubt (`UnclosedQuote`, `TooDeep`).
pub fn read_search(text: &str) -> (Search, Option<SearchError>) {
    let mut reader = Reader { cursor: Cursor::trimmed(text), depth: 0, error: None };
    if reader.cursor.is_done() {
        reader.error = Some(SearchError { problem: SearchProblem::Empty, from: 0, to: text.len() });
    }
    (reader.any(), reader.error)
}

struct Reader<'a> {
    cursor: Cursor<'a>,
    depth: usize,
    error: Option<SearchError>,
}

impl Reader<'_> {
    /// Reads to the end of the text or of the current group.
    fn any(&mut self) -> Search {
        let (mut any, mut all) = (Vec::new(), Vec::new());
        let mut is_negated = false;
        // The operator that still waits for its term.
        let mut waiting = None;
        loop {
            self.cursor.skip_spaces();
            let from = self.cursor.at;
            if self.cursor.is_done() || (self.depth > 0 && self.cursor.peek() == Some(b')')) {
                break;
            }
            if let Some(operator) = self.operator() {
                if matches!(operator, b'&' | b'|') && (all.is_empty() || waiting.is_some()) {
                    self.report(SearchProblem::DanglingOperator, from, self.cursor.at);
                }
                if operator == b'|' && !all.is_empty() {
                    any.push(join(std::mem::take(&mut all), Search::All));
                }
                is_negated ^= matches!(operator, b'!' | b'-');
                waiting = Some((from, self.cursor.at));
            } else if let Some(term) = self.term() {
                all.push(if is_negated { Search::Not(Box::new(term)) } else { term });
                (is_negated, waiting) = (false, None);
                self.modifiers();
            }
        }
        if let Some((from, to)) = waiting {
            self.report(SearchProblem::DanglingOperator, from, to);
        }
        if !all.is_empty() {
            any.push(join(all, Search::All));
        }
        join(any, Search::Any)
    }

    /// Reads any spelling of an operator as one of `& | ! - +`.
    fn operator(&mut self) -> Option<u8> {
        let (symbol, length, is_word) = match self.cursor.rest().as_bytes() {
            [b'A', b'N', b'D', ..] => (b'&', 3, true),
            [b'O', b'R', ..] => (b'|', 2, true),
            [b'N', b'O', b'T', ..] => (b'!', 3, true),
            [b'&', b'&', ..] => (b'&', 2, true),
            [b'|', b'|', ..] => (b'|', 2, true),
            // The dash of `a - b` is punctuation.
            [b'!' | b'-' | b'+', b' ' | b'\t' | b'\r' | b'\n', ..] => return None,
            [symbol @ (b'!' | b'-' | b'+'), ..] => (*symbol, 1, false),
            _ => return None,
        };
        if is_word && !self.cursor.rest().as_bytes().get(length).is_none_or(ends_word) {
            return None;
        }
        self.cursor.at += length;
        Some(symbol)
    }

    /// Reads a word, phrase or group, or skips one stray character.
    fn term(&mut self) -> Option<Search> {
        let from = self.cursor.at;
        let problem = match self.cursor.peek()? {
            b'(' if self.depth < MAX_DEPTH => return Some(self.group()),
            b'(' => SearchProblem::TooDeep,
            b')' => SearchProblem::UnopenedGroup,
            b'[' | b']' | b'{' | b'}' => SearchProblem::Bracket,
            b'^' | b'~' => SearchProblem::DanglingModifier,
            _ => return Some(self.word_or_phrase()),
        };
        self.cursor.at += 1;
        self.report(problem, from, from + 1);
        None
    }

    fn group(&mut self) -> Search {
        let from = self.cursor.at;
        self.cursor.at += 1;
        self.depth += 1;
        let inner = self.any();
        self.depth -= 1;
        if !self.cursor.eat(b')') {
            self.report(SearchProblem::UnclosedGroup, from, from + 1);
        } else if matches!(&inner, Search::Any(parts) if parts.is_empty()) {
            self.report(SearchProblem::EmptyGroup, from, self.cursor.at);
        }
        inner
    }

    fn word_or_phrase(&mut self) -> Search {
        let from = self.cursor.at;
        let is_phrase = self.cursor.eat(b'"');
        let (mut text, mut open_start, mut open_end) = (String::new(), false, false);
        while self.cursor.peek().is_some_and(|byte| if is_phrase { byte != b'"' } else { !ends_word(&byte) }) {
            let character = match self.next_char() {
                Some('\\') => self.next_char(),
                Some('*' | '?') if !is_phrase || self.cursor.peek() == Some(b'"') => {
                    *(if text.is_empty() { &mut open_start } else { &mut open_end }) = true;
                    continue;
                }
                other => other,
            };
            match character {
                // As on Jira Cloud, a wildcard stands for the whole rest of its word.
                Some(_) if open_end => {}
                Some(character) => text.push(character),
                None => self.report(SearchProblem::DanglingEscape, self.cursor.at - 1, self.cursor.at),
            }
        }
        if is_phrase && !self.cursor.eat(b'"') {
            self.report(SearchProblem::UnclosedQuote, from, from + 1);
        }
        open_end |= is_phrase && self.cursor.eat(b'*');
        Search::Term { text, open_start, open_end }
    }

    fn modifiers(&mut self) {
        while let Some(symbol @ (b'~' | b'^')) = self.cursor.peek() {
            let from = self.cursor.at;
            self.cursor.at += 1;
            if self.cursor.take_while(|byte| matches!(byte, b'0'..=b'9' | b'.')).is_empty() && symbol == b'^' {
                self.report(SearchProblem::DanglingModifier, from, from + 1);
            }
        }
    }

    fn next_char(&mut self) -> Option<char> {
        let character = self.cursor.rest().chars().next()?;
        self.cursor.at += character.len_utf8();
        Some(character)
    }

    fn report(&mut self, problem: SearchProblem, from: usize, to: usize) {
        let is_grave = |problem| matches!(problem, SearchProblem::UnclosedQuote | SearchProblem::TooDeep);
        if self.error.is_none_or(|first| is_grave(problem) && !is_grave(first.problem)) {
            self.error = Some(SearchError { problem, from, to });
        }
    }
}

fn ends_word(byte: &u8) -> bool {
    byte.is_ascii_whitespace() || matches!(byte, b'"' | b'(' | b')' | b'[' | b']' | b'{' | b'}' | b'^' | b'~')
}

fn join(mut parts: Vec<Search>, wrap: fn(Vec<Search>) -> Search) -> Search {
    let only = if parts.len() == 1 { parts.pop() } else { None };
    only.unwrap_or_else(|| wrap(parts))
}

#[cfg(test)]
mod tests {
    use super::SearchProblem::*;
    use super::*;

    fn show(search: &Search) -> String {
        let list = |parts: &[Search], joint| format!("({})", parts.iter().map(show).collect::<Vec<_>>().join(joint));
        let star = |is_open: &bool| if *is_open { "*" } else { "" };
        match search {
            Search::Term { text, open_start, open_end } => format!("{}<{text}>{}", star(open_start), star(open_end)),
            Search::All(parts) => list(parts, " & "),
            Search::Any(parts) => list(parts, " | "),
            Search::Not(inner) => format!("!{}", show(inner)),
        }
    }

    #[test]
    fn reads_sound_text() {
        for (text, expected) in [
            ("hot tap", "(<hot> & <tap>)"),
            (r#""hot tap" kett*"#, "(<hot tap> & <kett>*)"),
            (r#""hot ta*" "a b"*"#, "(<hot ta>* & <a b>*)"),
            ("*err* l?d", "(*<err>* & <l>*)"),
            ("a b OR c AND NOT d", "((<a> & <b>) | (<c> & !<d>))"),
            ("+a -b !c (d || é)", "(<a> & !<b> & !<c> & (<d> | <é>))"),
            ("ORDER or ANDROID", "(<ORDER> & <or> & <ANDROID>)"),
            (r#"kettel~ "a b"~5 word^3"#, "(<kettel> & <a b> & <word>)"),
            (r"\[x\] a\* C++ a - b", "(<[x]> & <a*> & <C++> & <a> & <-> & <b>)"),
        ] {
            let (search, error) = read_search(text);
            assert_eq!((show(&search).as_str(), error), (expected, None), "{text}");
        }
    }

    #[test]
    fn names_the_problem_and_its_place() {
        for (text, problem, from, to) in [
            (" ", Empty, 0, 1),
            ("é \"hot", UnclosedQuote, 3, 4),
            ("[a \"hot", UnclosedQuote, 3, 4),
            ("a (b", UnclosedGroup, 2, 3),
            ("a) b", UnopenedGroup, 1, 2),
            ("run()", EmptyGroup, 3, 5),
            ("[urgent]", Bracket, 0, 1),
            ("a AND", DanglingOperator, 2, 5),
            ("OR a", DanglingOperator, 0, 2),
            ("a AND OR b", DanglingOperator, 6, 8),
            ("a^", DanglingModifier, 1, 2),
            ("a\\", DanglingEscape, 1, 2),
            (&"(".repeat(100_000), TooDeep, 32, 33),
        ] {
            assert_eq!(read_search(text).1, Some(SearchError { problem, from, to }), "{text}");
        }
    }
}
