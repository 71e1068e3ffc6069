//! Operators, and the ways other languages spell them.

use super::Parser;
use super::terminal::Head;
use crate::syntax::SyntaxKind::*;
use crate::syntax::kind::{Kinds, sets::*};
use crate::syntax::{OperatorValue as Op, TokenKind};
use crate::text::{excerpt, is_capitalised, is_one_of, is_typo_of, quote};

/// What people write, without its spaces, for each operator. After `?` come spellings that could mean something else.
const FOREIGN: [(Op, &str); 15] = [
    (Op::Equals, "== === : := eq equal equals isequalto equalto"),
    (Op::NotEquals, "<> !== =! != not= ne neq notequal notequals isnt ? >< not"),
    (Op::Like, "~= =~ ~~ like ilike contain contains ? matches"),
    (Op::NotLike, "!~ ~! !~= not~ notlike !like notilike notcontain notcontains doesnotcontain"),
    (Op::Less, "lt ? before <<"),
    (Op::LessOrEqual, "=< <= le lte"),
    (Op::Greater, "gt ? after since >>"),
    (Op::GreaterOrEqual, "=> >= ge gte"),
    (Op::In, "in isin =in ==in in="),
    (Op::NotIn, "notin not_in !in nin isnotin !=in =notin innot"),
    (Op::Is, "is =is"),
    (Op::IsNot, "isnot is_not is! not =not notis"),
    (Op::Was, "was"),
    (Op::WasNot, "wasnot was! notwas wasnt"),
    (Op::Changed, "changed haschanged waschanged ischanged"),
];

impl Parser<'_> {
    /// Reads an operator, or reports that there is none. The clause starts at `clause_start`.
    pub fn operator(&mut self, clause_start: usize) -> Option<Head> {
        let start = self.at;
        let valid = self.valid_operator();
        if let Some((operator, end)) = valid {
            let next = self.kind(end);
            let may_go_on = const { SIGNS.with(OPERATOR_WORDS).with(Kinds::of(&[Bang])) }.has(next)
                || (operator == Op::Is && next == Word);
            if !may_go_on {
                return Some(self.read_operator(operator, end));
            }
        }
        if self.current() == Not && self.kind(start + 1) == Changed {
            return Some(self.not_changed(clause_start));
        }
        if let Some((operator, end, is_safe)) = self.foreign_operator(valid.map_or(start, |(_, end)| end)) {
            self.misspelt("unknown-operator", start, end, operator.as_str(), is_safe);
            self.is_muted |= !is_safe;
            return Some(self.read_operator(operator, end));
        }
        if let Some((operator, end)) = valid {
            return Some(self.read_operator(operator, end));
        }
        if !self.value_ends(start) || self.current() == Comma {
            let stray = if self.current() == OpenParen { 0 } else { 2 };
            if let Some(end) = (start + 1..=start + stray).find(|&at| self.operator_starts(at)) {
                self.unexpected(end);
                self.is_muted = true;
                return self.valid_operator().map(|(operator, end)| self.read_operator(operator, end));
            }
        }
        if !self.sql_test(clause_start) {
            self.missing_operator(clause_start);
        }
        self.is_muted = true;
        None
    }

    fn valid_operator(&self) -> Option<(Op, usize)> {
        let at = self.at;
        let (operator, length) = match (self.kind(at), self.kind(at + 1)) {
            (Equals, _) => (Op::Equals, 1),
            (NotEquals, _) => (Op::NotEquals, 1),
            (Like, _) => (Op::Like, 1),
            (NotLike, _) => (Op::NotLike, 1),
            (Less, _) => (Op::Less, 1),
            (LessOrEqual, _) => (Op::LessOrEqual, 1),
            (Greater, _) => (Op::Greater, 1),
            (GreaterOrEqual, _) => (Op::GreaterOrEqual, 1),
            (In, _) => (Op::In, 1),
            (Not, In) => (Op::NotIn, 2),
            (Is, Not) => (Op::IsNot, 2),
            (Is, _) => (Op::Is, 1),
            (Was, Not) if self.kind(at + 2) == In && !self.starts_a_name(at + 2) => (Op::WasNotIn, 3),
            (Was, Not) => (Op::WasNot, 2),
            (Was, In) if !self.starts_a_name(at + 1) => (Op::WasIn, 2),
            (Was, _) => (Op::Was, 1),
            (Changed, _) => (Op::Changed, 1),
            _ => return None,
        };
        Some((operator, at + length))
    }

    /// The `In` of `WAS In Progress`.
    fn starts_a_name(&self, at: usize) -> bool {
        is_capitalised(self.text(at)) && WORDS.has(self.kind(at + 1)) && !self.operator_starts(at)
    }

    fn read_operator(&mut self, operator: Op, end: usize) -> Head {
        let start = self.at;
        self.bump_until(end, TokenKind::Operator);
        self.close_with_detail(Operator, start, operator as u8);
        Head { operator, start, end }
    }

    /// The longest wrong spelling that ends after `valid_end`, where it ends, and whether it has one meaning.
    fn foreign_operator(&self, valid_end: usize) -> Option<(Op, usize, bool)> {
        let start = self.at;
        let is_alone = valid_end == start;
        for end in (valid_end + 1..=(start + 3).min(self.len())).rev() {
            let next = self.kind(end);
            let opens_list =
                matches!(next, OpenParen | OpenBracket) || NAMES.has(next) && self.kind(end + 1) == OpenParen;
            let mut spelling = std::string::String::new();
            for at in start..end {
                spelling += self.corrected_word(at, opens_list);
            }
            for (operator, spellings) in FOREIGN {
                // A keyword after a good operator may be the first word of a value: `= in progress`.
                let fits = match operator {
                    Op::In | Op::NotIn => opens_list,
                    Op::Is | Op::IsNot => next == Empty,
                    Op::NotEquals if spelling.eq_ignore_ascii_case("not") => next != Empty && next != OpenParen,
                    Op::Changed => true,
                    _ => !(is_alone && self.value_ends(end) && WORDS.has(self.kind(start))),
                };
                let mut groups = spellings.splitn(2, '?');
                if fits && let Some(group) = groups.position(|group| is_one_of(&spelling, group)) {
                    return Some((operator, end, group == 0));
                }
            }
        }
        (self.current() == Not && self.kind(start + 1) == OpenParen).then_some((Op::NotIn, start + 1, true))
    }

    /// The keyword that the word at `at` is a slip for, or else its text.
    fn corrected_word(&self, at: usize, opens_list: bool) -> &str {
        let word = self.text(at);
        if self.kind(at) != Word || word.len() < 2 || FOREIGN.iter().any(|(_, spellings)| is_one_of(word, spellings)) {
            return word;
        }
        let keywords = [if opens_list { "in" } else { "is" }, "not", "was", "changed"];
        keywords.into_iter().find(|keyword| is_typo_of(word, keyword)).unwrap_or(word)
    }

    fn not_changed(&mut self, clause_start: usize) -> Head {
        let start = self.at;
        let (from, not) = (self.from(clause_start), [self.text(start), " "].concat());
        let edits = [(from, from, not.as_str()), self.removal(start, start + 1)];
        let message = ["Put NOT before the field: there is no ", "%"];
        self.error("unknown-operator", start, start + 2, &message).fix(&["Move NOT"], true, &edits);
        self.read_operator(Op::Changed, start + 2)
    }

    /// SQL's `ISNULL` and `BETWEEN a AND b`. Reads them and says so if they are there.
    fn sql_test(&mut self, clause_start: usize) -> bool {
        let start = self.at;
        let word = self.text(start);
        if is_one_of(word, "isempty isnull notempty notnull") {
            let meant = if word.starts_with(['i', 'I']) { "is empty" } else { "is not empty" };
            self.misspelt("unknown-operator", start, start + 1, meant, true);
            self.skip_until(start + 1);
            return true;
        }
        if !word.eq_ignore_ascii_case("between") {
            return false;
        }
        let Some(and) = (start + 2..start + 7).find(|&at| self.kind(at) == And) else { return false };
        let end = (and + 2..and + 6).find(|&at| self.value_ends(at) && self.kind(at) != CloseParen).unwrap_or(and + 2);
        let end = if self.kind(and + 2) == OpenParen { end } else { and + 2 }.min(self.len());
        let upper_bound = [" ", self.span_text(clause_start, start), " <="].concat();
        let edits = [(self.from(start), self.to(start + 1), ">="), (self.to(and + 1), self.to(and + 1), &upper_bound)];
        let is_safe = !NOTS.has(self.kind(clause_start.wrapping_sub(1)));
        let message = ["JQL has no BETWEEN: write one condition with >= and one with <="];
        self.error("sql-syntax", start, start + 1, &message).fix(&["Use >= and <="], is_safe, &edits);
        self.skip_until(end);
        true
    }

    fn missing_operator(&mut self, clause_start: usize) {
        let at = self.at;
        let field = self.span_text(clause_start, at);
        let guesses: &[&str] = match self.current() {
            OpenParen | OpenBracket => &["in"],
            Empty => &["is"],
            From | To | By | During => &["changed"],
            _ if self.value_ends(at) => &[],
            _ => &["=", "~"],
        };
        let is_safe = guesses.len() == 1;
        let mut fixes: Vec<_> = guesses.iter().map(|guess| self.replacement(at, at, guess)).collect();
        let (from, to) = (self.from(clause_start), self.to(at));
        if let Some(colon) = field.bytes().position(|byte| byte == b':').filter(|_| self.kind(clause_start) == Word) {
            // `status:Open`, as in a search engine.
            let colon = from + colon as u32;
            fixes = vec![(colon, colon + 1, (if colon + 1 == to { " =" } else { " = " }).to_owned())];
        } else if guesses.is_empty() && at == clause_start + 1 {
            // `type = Bug OR Task` leaves out the field; a lone word may be a search.
            let head = self.last_head.filter(|&(_, end)| end + 2 == clause_start);
            fixes.push(match head {
                Some((start, end)) => (from, from, [self.span_text(start, end), " "].concat()),
                None => (from, to, ["text ~ ", &quote(&crate::text::unquote(field))].concat()),
            });
        }
        let message = ["Add an operator such as =, IN or ~ after ", "%"];
        let error = self.error("missing-operator", clause_start, at, &message);
        for (from, to, insert) in &fixes {
            error.fix(&["Write ", &excerpt(insert.trim_ascii())], is_safe, &[(*from, *to, insert)]);
        }
    }
}
