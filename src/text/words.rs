//! The words that JQL keeps for itself.

/// The grammar's reserved words, keywords included, by length from two letters up. Each ends with a space.
pub(crate) const RESERVED: [&str; 11] = [
    "as by cf do go if in is of on or to ",
    "add and any asc avg end for int max min not raw row set sum uid was ",
    "byte char date desc drop else exec file from goto into join last left less like lock long mode more next \
     null rows size sqrt then true user view when with ",
    "abort after alias alter audit begin break catch check count empty false fetch field first float grant \
     group index inner inout input limit minus notin order outer power prior raise right rowid share start \
     table trans union where while ",
    "access before column commit create define delete divide double during equals escape exists having insert \
     isnull modify modulo nowait number object option output public rename return revoke rownum select strict \
     string unique update values ",
    "between boolean changed collate connect current decimal declare default execute explain greater initial \
     integer isempty noaudit returns session synonym trigger ",
    "continue defaults distinct encoding function multiply previous resource subtract validate whenever ",
    "character collation decrement delimiter exclusive immediate increment intersect remainder ",
    "checkpoint difference identified privileges ",
    "transaction ",
    "intersection ",
];

/// The grammar takes these bare, but Jira's manuals list them as reserved, so a server may refuse them.
pub(crate) const DOUBTFUL: &str = "a all an are at be but it no such that the their there these they this will";

/// Whether the grammar refuses `word` as a bare field or value, in any letter case.
pub(crate) fn is_reserved(word: &str) -> bool {
    let word = word.as_bytes();
    let (Some(row), Some(first)) = (RESERVED.get(word.len().wrapping_sub(2)), word.first()) else { return false };
    let first = first.to_ascii_lowercase();
    // The rows are sorted.
    let mut entries = row.as_bytes().chunks(word.len() + 1).take_while(|entry| entry[0] <= first);
    entries.any(|entry| entry[0] == first && entry[..word.len()].eq_ignore_ascii_case(word))
}

/// Whether `word` parses bare although a server may treat it as reserved.
pub(crate) fn is_doubtful(word: &str) -> bool {
    is_one_of(word, DOUBTFUL)
}

/// Whether `word` is in the space-separated `list`, in any letter case.
pub(crate) fn is_one_of(word: &str, list: &str) -> bool {
    list.split_ascii_whitespace().any(|entry| entry.eq_ignore_ascii_case(word))
}
