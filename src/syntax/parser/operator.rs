//! Operators, and the ways other languages spell them.

use super::Parser;
use super::lookahead::REACH;
use super::terminal::Head;
use crate::diagnostic::Edit;
use crate::message::{Problem, Repair};
use crate::syntax::SyntaxKind::*;
use crate::syntax::kind::{Kinds, sets::*};
use crate::syntax::{OperatorValue as Op, TokenKind, familiar};
use crate::text::{is_capitalised, is_one_of, is_typo_of, quote};

/// What people write, without its spaces, for each operator. After `?` come spellings that could mean something else.
const FOREIGN: [(Op, &str); 15] = [
    (Op::Equals, "== === : := eq equal equals isequalto equalto"),
    (Op::NotEquals, "<> !== =! != not= ne neq notequal notequals isnt ? >< not"),
    (Op::Like, "=~ ~~ like ilike contain contains ? ~= matches has includes"),
    (Op::NotLike, "!~ ~! !~= not~ notlike !like notilike notcontain notcontains doesnotcontain"),
    (Op::Less, "lt ? before <<"),
    (Op::LessOrEqual, "=< <= le lte ? !> not>"),
    (Op::Greater, "gt ? after since >>"),
    (Op::GreaterOrEqual, "=> >= ge gte ? !< not<"),
    (Op::In, "in isin =in ==in in="),
    (Op::NotIn, "notin not_in !in isnotin !=in =notin innot ? nin"),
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
        let is_not_between = self.current() == Not && self.is(start + 1, "between");
        let foreign = if is_not_between { None } else { self.foreign_operator(valid.map_or(start, |(_, end)| end)) };
        if let Some((operator, end, is_established)) = foreign {
            // What contains a label is equal to it.
            let field = self.span_text(clause_start, start);
            let is_membership = familiar::is_field(field)
                && !familiar::is_text_field(field)
                && self.is(end - 1, "contain contains has includes");
            let (operator, is_established) = match operator {
                Op::Like if is_membership => (Op::Equals, false),
                Op::NotLike if is_membership => (Op::NotEquals, false),
                _ => (operator, is_established),
            };
            self.foreign_spelling(start, end, operator.as_str(), is_established);
            self.is_muted |= !is_established;
            return Some(self.read_operator(operator, end));
        }
        if let Some((operator, end)) = valid {
            return Some(self.read_operator(operator, end));
        }
        if !is_not_between && (!self.value_ends(start) || self.current() == Comma) {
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
        self.error(Problem::NotChanged, start, start + 2).offer(Repair::MoveNot, &edits);
        self.read_operator(Op::Changed, start + 2)
    }

    /// Makes one operand of the values from `first` to `end`: a list of `Bug OR Task`, a name of `Search and Rescue`.
    fn joined_values(&self, first: usize, mut end: usize) -> Option<Edit> {
        let operator = match self.kind(first - 1) {
            Equals => "in",
            NotEquals => "not in",
            _ => return None,
        };
        if !VALID_NAMES.has(self.kind(first)) || end != first + 3 {
            return None;
        }
        if !ORS.has(self.kind(first + 1)) {
            let is_name =
                self.text(first + 1) != "AND" && [first, end - 1].iter().all(|&at| is_capitalised(self.text(at)));
            return is_name.then(|| Edit::new(self.from(first), self.to(end), &quote(self.span_text(first, end))));
        }
        while ORS.has(self.kind(end)) && VALID_NAMES.has(self.kind(end + 1)) && self.value_ends(end + 2) {
            end += 2;
        }
        let values: Vec<_> = (first..end).step_by(2).map(|at| self.text(at)).collect();
        let jql = format!(" {} ({})", self.in_query_case(operator), values.join(", "));
        Some(Edit::new(self.to(first - 1), self.to(end), &jql))
    }

    fn missing_operator(&mut self, clause_start: usize) {
        let at = self.at;
        let guesses: &[&str] = match self.current() {
            OpenParen | OpenBracket => &["in", "not in"],
            Empty => &["is", "is not"],
            From | To | By | During => &["changed"],
            _ if self.value_ends(at) => &[],
            _ if familiar::is_text_field(self.span_text(clause_start, at)) => &["~"],
            _ => &["=", "~"],
        };
        let mut insertions: Vec<_> = guesses.iter().map(|guess| self.replacement(at, at, guess)).collect();
        let mut joined = None;
        // `type = Bug OR Task` leaves out the field.
        let is_repeated = |&(_, end): &(usize, usize)| {
            let compares_order = matches!(self.kind(end - 1), Less | LessOrEqual | Greater | GreaterOrEqual);
            guesses.is_empty() && end + 2 == clause_start && !compares_order
        };
        if let Some((start, end)) = self.last_head.filter(is_repeated) {
            let from = self.from(clause_start);
            joined = self.joined_values(end, at);
            insertions.push((from, from, format!("{} ", self.span_text(start, end))));
        }
        let words_end = (at..at + REACH).find(|&end| !WORDS.has(self.kind(end)) || self.sort_starts(end));
        let is_search = self.familiar_field_end(clause_start).is_none() && at == clause_start + 1;
        let search =
            words_end.filter(|&end| is_search && self.value_ends(end)).map(|end| self.text_search(clause_start, end));
        let error = self.error(Problem::MissingOperator, clause_start, at);
        if let Some(edit) = joined {
            let jql = edit.insert.clone();
            error.offer_edits(Repair::Replace { jql: jql.trim_ascii() }, vec![edit]);
        }
        for (from, to, insert) in &insertions {
            error.offer(Repair::Insert { jql: insert.trim_ascii() }, &[(*from, *to, insert)]);
        }
        if let Some(edit) = search {
            error.offer_edits(Repair::SearchWords, vec![edit]);
        }
    }
}
