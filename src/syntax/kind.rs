//! The kinds of token and node in the lossless tree.

use serde::Serialize;

macro_rules! syntax_kinds {
    ($($name:ident)*) => {
        /// What a token or node of the lossless tree is.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(rename_all = "kebab-case")]
        #[allow(missing_docs)]
        #[non_exhaustive]
        #[repr(u8)]
        pub enum SyntaxKind { $($name),* }

        pub(crate) const ALL: &[SyntaxKind] = &[$(SyntaxKind::$name),*];
    };
}

syntax_kinds! {
    // Tokens. A malformed one holds a character or escape that the grammar refuses; an unparsed one has no role.
    Whitespace Word Number String ReservedWord MalformedWord MalformedString UnclosedString Unparsed End
    And Or Not Empty In Is Was Changed Order By Asc Desc After Before On During From To Cf
    Ampersand Pipe Bang Equals NotEquals Like NotLike Less LessOrEqual Greater GreaterOrEqual
    OpenParen CloseParen OpenBracket CloseBracket Comma
    // Nodes.
    Query OrClause AndClause NotClause Group TerminalClause Field Name Property Argument Operator
    ValueOperand KeywordOperand FunctionOperand ListOperand Predicate OrderBy OrderByField Error
}

impl SyntaxKind {
    /// The low byte of rowan's kind. The high byte is free for a node's detail.
    pub(super) fn from_raw(raw: rowan::SyntaxKind) -> Self {
        ALL.get(usize::from(raw.0 & 0xff)).copied().unwrap_or(Self::Error)
    }
}

/// A set of token kinds.
#[derive(Clone, Copy)]
pub(crate) struct Kinds(u64);

const _: () = assert!((SyntaxKind::Query as u32) < u64::BITS, "each kind of token needs a bit");

impl Kinds {
    pub(crate) const fn of(kinds: &[SyntaxKind]) -> Self {
        let (mut bits, mut index) = (0, 0);
        while index < kinds.len() {
            bits |= 1 << kinds[index] as u8;
            index += 1;
        }
        Self(bits)
    }

    pub(crate) const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline(always)]
    pub(crate) const fn has(self, kind: SyntaxKind) -> bool {
        self.0 >> kind as u8 & 1 == 1
    }
}

/// The token sets that the lexer and the parser share.
pub(crate) mod sets {
    use super::{Kinds, SyntaxKind::*};

    /// What the grammar takes as a field, value, function name or argument.
    pub(crate) const VALID_NAMES: Kinds = Kinds::of(&[Word, Number, String]);
    pub(crate) const STRINGS: Kinds = Kinds::of(&[String, MalformedString, UnclosedString]);
    /// Bare words that are not keywords.
    pub(crate) const PLAIN_WORDS: Kinds = Kinds::of(&[Word, Number, ReservedWord, MalformedWord]);
    pub(crate) const PREDICATES: Kinds = Kinds::of(&[After, Before, By, During, From, On, To]);
    pub(crate) const OPERATOR_WORDS: Kinds = Kinds::of(&[In, Is, Was, Changed, Not]);
    /// Bare words that could be part of a name that lacks its quotes.
    pub(crate) const WORDS: Kinds =
        PLAIN_WORDS.with(PREDICATES).with(OPERATOR_WORDS).with(Kinds::of(&[Empty, Order, Asc, Desc, Cf]));
    pub(crate) const NAMES: Kinds = WORDS.with(STRINGS);
    pub(crate) const SIGNS: Kinds =
        Kinds::of(&[Equals, NotEquals, Like, NotLike, Less, LessOrEqual, Greater, GreaterOrEqual]);
    pub(crate) const ANDS: Kinds = Kinds::of(&[And, Ampersand]);
    pub(crate) const ORS: Kinds = Kinds::of(&[Or, Pipe]);
    pub(crate) const NOTS: Kinds = Kinds::of(&[Not, Bang]);
    pub(crate) const CONNECTIVES: Kinds = ANDS.with(ORS);
    pub(crate) const DIRECTIONS: Kinds = Kinds::of(&[Asc, Desc]);
    /// What can follow the name of a field in a valid clause.
    pub(crate) const AFTER_FIELD: Kinds = SIGNS.with(OPERATOR_WORDS).with(Kinds::of(&[OpenBracket]));
    /// What ends a value wherever it stands.
    pub(crate) const AFTER_VALUE: Kinds = CONNECTIVES.with(Kinds::of(&[End, CloseParen, CloseBracket, Comma]));
}
