//! Splits text into lexemes. Whitespace is what lies between them.
//!
//! Valid text is split exactly as Jira's grammar does. Invalid text is split the way its writer probably saw it:
//! `kim@example.org` is one malformed word, and a string that lacks its closing quote ends with its clause.

use super::SyntaxKind::{self, *};
use super::TokenKind;
use super::kind::{Kinds, sets::*};
use crate::text::{escape_length, is_barred, is_reserved, slice};

/// A token that is not whitespace.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lexeme {
    pub kind: SyntaxKind,
    /// Set by the parser.
    pub role: TokenKind,
    pub from: u32,
    pub to: u32,
}

pub(crate) fn lex(text: &str) -> Vec<Lexeme> {
    let mut lexer = Lexer::new(text, 0);
    let lexemes = lexer.run();
    if lexer.unpaired_quote.is_none() {
        return lexemes;
    }
    // The quote that lacks its partner may be an earlier one, which has put all later pairs out of step.
    Lexer { doubted_quote: lexer.unpaired_quote, ..Lexer::new(text, 0) }.run()
}

#[derive(Clone, Copy, PartialEq)]
enum Class {
    Plain,
    Space,
    /// Ends a bare word.
    Syntax,
    /// Needs quotes.
    Reserved,
    /// Needs a closer look: a backslash, a control character or the start of a longer character.
    Special,
}

const CLASSES: [Class; 256] = {
    let mut classes = [Class::Plain; 256];
    let mut byte = 0;
    while byte < 256 {
        classes[byte] = match byte as u8 {
            b' ' | b'\t' | b'\r' | b'\n' => Class::Space,
            b'"' | b'\'' | b'=' | b'!' | b'<' | b'>' | b'(' | b')' | b'~' | b',' | b'[' | b']' | b'|' | b'&' => {
                Class::Syntax
            }
            b'{' | b'}' | b'*' | b'/' | b'%' | b'+' | b'^' | b'$' | b'#' | b'@' | b'?' | b';' => Class::Reserved,
            b'\\' | 0..=0x1f | 0x7f | 0xc2 | 0xef => Class::Special,
            _ => Class::Plain,
        };
        byte += 1;
    }
    classes
};

/// Whether `byte` is allowed only between quotes.
pub(super) fn is_reserved_character(byte: u8) -> bool {
    CLASSES[usize::from(byte)] == Class::Reserved
}

struct Lexer<'a> {
    text: &'a str,
    at: usize,
    previous: SyntaxKind,
    /// After `]`, words and strings may touch: `a[b]c'd'` is valid.
    in_path: bool,
    unpaired_quote: Option<u8>,
    /// On the second pass: the quote whose pairs are checked for sense.
    doubted_quote: Option<u8>,
}

impl<'a> Lexer<'a> {
    fn new(text: &'a str, at: usize) -> Self {
        Self { text, at, previous: End, in_path: false, unpaired_quote: None, doubted_quote: None }
    }

    fn run(&mut self) -> Vec<Lexeme> {
        let mut lexemes = Vec::with_capacity((self.text.len() / 4 + 4).min(1 << 12));
        while let Some(lexeme) = self.next(true) {
            lexemes.push(lexeme);
        }
        lexemes
    }

    #[inline(always)]
    fn byte(&self, at: usize) -> Option<u8> {
        self.text.as_bytes().get(at).copied()
    }

    /// The end of the text counts as a space.
    #[inline(always)]
    fn class(&self, at: usize) -> Class {
        self.byte(at).map_or(Class::Space, |byte| CLASSES[usize::from(byte)])
    }

    fn next(&mut self, reads_strings: bool) -> Option<Lexeme> {
        while CLASSES[usize::from(self.byte(self.at)?)] == Class::Space {
            self.at += 1;
        }
        let from = self.at;
        let (kind, length) = match (self.byte(from)?, self.byte(from + 1).unwrap_or(0)) {
            (quote @ (b'"' | b'\''), _) if reads_strings => (self.string(quote), 0),
            (b'"' | b'\'', _) => (String, 1),
            (b'!', b'=') => (NotEquals, 2),
            (b'!', b'~') => (NotLike, 2),
            (b'<', b'=') => (LessOrEqual, 2),
            (b'>', b'=') => (GreaterOrEqual, 2),
            (b'&', next) => (Ampersand, 1 + usize::from(next == b'&')),
            (b'|', next) => (Pipe, 1 + usize::from(next == b'|')),
            (b'!', _) => (Bang, 1),
            (b'=', _) => (Equals, 1),
            (b'~', _) => (Like, 1),
            (b'<', _) => (Less, 1),
            (b'>', _) => (Greater, 1),
            (b'(', _) => (OpenParen, 1),
            (b')', _) => (CloseParen, 1),
            (b'[', _) => (OpenBracket, 1),
            (b']', _) => (CloseBracket, 1),
            (b',', _) => (Comma, 1),
            _ => (self.word(), 0),
        };
        self.at += length;
        self.in_path = kind == CloseBracket || (self.in_path && VALID_NAMES.has(kind));
        self.previous = kind;
        Some(Lexeme { kind, role: TokenKind::Error, from: from as u32, to: self.at as u32 })
    }

    fn word(&mut self) -> SyntaxKind {
        let from = self.at;
        let mut is_valid = true;
        loop {
            let mut at = self.at;
            while self.class(at) == Class::Plain {
                at += 1;
            }
            self.at = at;
            match self.class(at) {
                Class::Plain | Class::Space => break,
                Class::Special => is_valid &= self.special(),
                // The semicolon that ends an SQL statement is not part of the last value.
                Class::Reserved if self.at > from && self.at_final_semicolon() => break,
                Class::Syntax if !self.quote_belongs_to_word(from, is_valid) => break,
                Class::Reserved | Class::Syntax => {
                    is_valid = false;
                    self.at += 1;
                }
            }
        }
        if is_valid { word_kind(self.text.get(from..self.at).unwrap_or_default()) } else { MalformedWord }
    }

    fn at_final_semicolon(&self) -> bool {
        self.byte(self.at) == Some(b';') && self.class(self.at + 1) == Class::Space
    }

    /// The apostrophe of `O'Brien`, or the closing quote of a string that was never opened.
    fn quote_belongs_to_word(&mut self, from: usize, is_valid: bool) -> bool {
        let Some(quote @ (b'"' | b'\'')) = self.byte(self.at) else { return false };
        let is_keyword = is_valid && !PLAIN_WORDS.has(word_kind(self.text.get(from..self.at).unwrap_or_default()));
        if self.in_path || is_keyword {
            return false;
        }
        let is_closing = self.doubted_quote == Some(quote) && self.ends_value(self.at + 1);
        if is_closing {
            self.doubted_quote = None;
        }
        is_closing || (quote == b'\'' && self.class(self.at + 1) == Class::Plain)
    }

    fn ends_value(&self, at: usize) -> bool {
        self.class(at) == Class::Space || matches!(self.byte(at), Some(b')' | b',' | b']'))
    }

    /// Steps over an escape or a character that may be barred, and says whether it is legal.
    fn special(&mut self) -> bool {
        let rest = self.text.get(self.at..).unwrap_or_default();
        if let Some(length) = escape_length(rest.as_bytes()) {
            self.at += length;
            return true;
        }
        let character = rest.chars().next().unwrap_or('\0');
        self.at += character.len_utf8();
        character != '\\' && !is_barred(character)
    }

    fn string(&mut self, quote: u8) -> SyntaxKind {
        let from = self.at;
        let mut is_valid = true;
        self.at += 1;
        while let Some(byte) = self.byte(self.at).filter(|&byte| byte != quote) {
            if CLASSES[usize::from(byte)] == Class::Special || byte == b'\t' {
                is_valid &= self.special();
            } else {
                self.at += 1;
            }
        }
        if self.at >= self.text.len() {
            self.unpaired_quote = Some(quote);
        } else if self.doubted_quote == Some(quote) && self.quote_opens_a_later_string(from) {
            self.doubted_quote = None;
        } else {
            self.at += 1;
            return if is_valid { String } else { MalformedString };
        }
        self.at = self.end_of_unclosed(from);
        UnclosedString
    }

    fn quote_opens_a_later_string(&self, from: usize) -> bool {
        let follows_syntax = self.at > from + 1 && self.class(self.at - 1) != Class::Plain;
        let is_empty_string = self.byte(self.at + 1) == self.byte(self.at);
        follows_syntax && (is_empty_string || !self.ends_value(self.at + 1))
    }

    /// Where the string that opens at `from` was meant to end: before the next clause, list item or sort.
    fn end_of_unclosed(&self, from: usize) -> usize {
        let mut inside = Lexer::new(self.text.get(..self.at).unwrap_or_default(), from + 1);
        let stops = match self.previous {
            OpenParen | Comma => Kinds::of(&[Comma, CloseParen]),
            OpenBracket => Kinds::of(&[CloseBracket]),
            _ => Kinds::of(&[CloseParen]),
        };
        let is_field = matches!(self.previous, End | Not | Bang) || CONNECTIVES.has(self.previous);
        let (mut end, mut open_parens, mut previous) = (from + 1, 0, End);
        let (mut before_previous, mut before_connective) = (end, None);
        while let Some(Lexeme { kind, from, to, .. }) = inside.next(false) {
            let is_operator = SIGNS.has(kind)
                || OPERATOR_WORDS.has(kind) && slice(self.text, from, to).bytes().all(|byte| byte.is_ascii_uppercase());
            match kind {
                OpenParen => open_parens += 1,
                CloseParen if open_parens > 0 => open_parens -= 1,
                By if previous == Order => return before_previous,
                _ if stops.has(kind) => return before_connective.unwrap_or(end),
                _ if CONNECTIVES.has(kind) => before_connective = Some(end),
                _ if is_operator && is_field => return end,
                _ if AFTER_FIELD.has(kind) && kind != Not && !CONNECTIVES.has(previous) => {
                    if let Some(end) = before_connective {
                        return end;
                    }
                }
                _ => {}
            }
            (before_previous, end, previous) = (end, to as usize, kind);
        }
        // What is left open before another string's quote is that string's clause.
        before_connective.filter(|_| self.at < self.text.len()).unwrap_or(end)
    }
}

/// The kind of a bare word that has no illegal character.
pub(super) fn word_kind(word: &str) -> SyntaxKind {
    let bytes = word.as_bytes();
    if let [b'-', b'0'..=b'9', rest @ ..] | [b'0'..=b'9', rest @ ..] = bytes {
        return if rest.iter().all(u8::is_ascii_digit) { Number } else { Word };
    }
    if bytes.len() <= 7 {
        let mut lower = [0; 8];
        lower.iter_mut().zip(bytes).for_each(|(lower, byte)| *lower = byte.to_ascii_lowercase());
        match &lower[..bytes.len()] {
            b"and" => return And,
            b"or" => return Or,
            b"in" => return In,
            b"not" => return Not,
            b"order" => return Order,
            b"by" => return By,
            b"desc" => return Desc,
            b"asc" => return Asc,
            b"is" => return Is,
            b"empty" => return Empty,
            b"null" => return Empty,
            b"was" => return Was,
            b"changed" => return Changed,
            b"cf" => return Cf,
            b"after" => return After,
            b"before" => return Before,
            b"on" => return On,
            b"during" => return During,
            b"from" => return From,
            b"to" => return To,
            _ => {}
        }
    }
    if is_reserved(word) { ReservedWord } else { Word }
}
