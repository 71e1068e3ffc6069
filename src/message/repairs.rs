//! The fixes, and what it takes for each to be safe.

/// Who may apply a fix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Safety {
    /// A guess, unless `syntax/certainty` finds this evidence.
    Given(Evidence),
    /// The text could mean something else. `fix` applies it only when asked for guesses.
    Guess,
    /// It gives up a part of what was written, so only a person applies it.
    Lossy,
}

/// What shows that a text has just the reading that a fix gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Evidence {
    /// The fix writes the same thing in the one form that Jira takes.
    SameMeaning,
    /// The text is a well-known spelling of the operator or keyword, or a slip that makes no other word.
    KnownSpelling,
    /// The words have the shape of one name or value.
    OneName,
    /// The string holds only plain words, and ends the query.
    PlainString,
    /// No backslash in the string could be an escape.
    LiteralBackslashes,
    /// Whole items stand on both sides.
    SeparateItems,
    /// The values can be nothing but the items of a list.
    PlainItems,
    /// The comma ends a list, and holds the place of no item.
    SpareComma,
    /// The parenthesis has one place where it can go, or makes no difference.
    OnePlace,
    /// What follows IS does not try to say "empty".
    PlainValue,
    /// Nothing but the end of the query, or its sort, follows.
    NothingFollows,
    /// There is one sort, so moving it cannot change the order.
    OnlySort,
    /// The query is issue keys and nothing else.
    OnlyKeys,
    /// The rest of the word is one of Jira's fields.
    GluedField,
    /// The bounds of BETWEEN are plain values, and no NOT stands before it.
    PlainBounds,
    /// Undoing what pasting did leaves no trace of it, and touches no name.
    CleanPaste,
}

macro_rules! repairs {
    ($($variant:ident $({ $($argument:ident),* })? $key:literal $english:literal => $safety:expr,)*) => {
        super::sentences! {
            /// The title of a fix.
            Repair { $($variant $({ $($argument),* })? $key $english)* }
        }

        impl Repair<'_> {
            pub fn safety(self) -> Safety {
                use {Evidence::*, Safety::*};
                match self { $(Self::$variant { .. } => $safety),* }
            }
        }
    };
}

repairs! {
    // Clauses.
    Respell { spelling } "fix.respell" "Change to {spelling}" => Given(KnownSpelling),
    Rewrite { jql } "fix.rewrite" "Change to {jql}" => Given(SameMeaning),
    Replace { jql } "fix.replace" "Change to {jql}" => Guess,
    Shorten { jql } "fix.shorten" "Shorten to {jql}" => Lossy,
    Insert { jql } "fix.insert" "Write {jql}" => Guess,
    Compare { operator } "fix.compare" "Compare with {operator}" => Given(PlainValue),
    MoveNot "fix.move-not" "Move NOT" => Given(SameMeaning),
    Join { keyword } "fix.join" "Join with {keyword}" => Guess,
    JoinBefore { keyword, word } "fix.join-before" "Add {keyword} before {word}" => Guess,
    AddSpace "fix.add-space" "Add a space" => Given(GluedField),
    RemoveKeywords "fix.remove-keywords" "Remove it" => Given(SameMeaning),
    Keep { keyword } "fix.keep" "Keep only {keyword}" => Guess,
    RemoveSign { sign } "fix.remove-sign" "Remove {sign}" => Guess,
    SearchByKey "fix.search-by-key" "Search by key" => Given(OnlyKeys),
    SearchWords "fix.search-words" "Search for these words" => Guess,

    // Habits from other languages.
    RemoveSemicolon "fix.remove-semicolon" "Remove the semicolon" => Given(NothingFollows),
    RemoveSql "fix.remove-sql" "Remove it" => Guess,
    RemoveGrouping "fix.remove-grouping" "Remove it" => Lossy,
    UseBounds "fix.use-bounds" "Use >= and <=" => Given(PlainBounds),
    SortInstead "fix.sort-instead" "Sort by it instead" => Guess,

    // Quotes.
    Quote "fix.quote" "Put it in quotes" => Given(OneName),
    QuoteQuery "fix.quote-query" "Put the inner query in quotes" => Guess,
    CloseString "fix.close-string" "Add the closing quote" => Given(PlainString),
    EscapeQuotes "fix.escape-quotes" "Escape the inner quotes" => Given(PlainString),
    DoubleQuotes "fix.double-quotes" "Keep the apostrophe in the text" => Guess,
    Escape "fix.escape" "Escape it" => Given(LiteralBackslashes),
    EscapeAll "fix.escape-all" "Escape every backslash" => Guess,
    DropBackslashes "fix.drop-backslashes" "Remove the backslash" => Guess,

    // Lists and parentheses.
    AddComma "fix.add-comma" "Add a comma" => Given(SeparateItems),
    UseComma "fix.use-comma" "Use a comma" => Given(SeparateItems),
    Separate "fix.separate" "Separate with commas" => Guess,
    RemoveComma "fix.remove-comma" "Remove the comma" => Given(SpareComma),
    MakeList "fix.make-list" "Make it a list" => Given(PlainItems),
    UseParentheses "fix.use-parentheses" "Use parentheses" => Given(PlainItems),
    Unwrap "fix.unwrap" "Remove the parentheses" => Given(SameMeaning),
    Close { closer } "fix.close" "Add {closer}" => Given(OnePlace),
    RemoveCloser "fix.remove-closer" "Remove )" => Given(OnePlace),

    // Sorts.
    MergeSorts "fix.merge-sorts" "Merge the sorts" => Given(SameMeaning),
    MoveSort "fix.move-sort" "Move it to the end" => Given(OnlySort),
    RemoveSortField "fix.remove-sort-field" "Remove it" => Guess,

    // Pasted text.
    Straighten "fix.straighten" "Straighten the quotes" => Given(CleanPaste),
    PlainSpaces "fix.plain-spaces" "Use plain spaces" => Given(CleanPaste),
    RemoveInvisible "fix.remove-invisible" "Remove invisible characters" => Given(CleanPaste),
    PlainSigns "fix.plain-signs" "Use plain signs" => Given(CleanPaste),
    Decode "fix.decode" "Decode the text" => Given(CleanPaste),
    Unescape "fix.unescape" "Remove the backslashes" => Given(CleanPaste),
    RemoveMarkup "fix.remove-markup" "Remove the markup" => Given(CleanPaste),
    Unquote "fix.unquote" "Remove the outer quotes" => Given(CleanPaste),
    UseAddress "fix.use-address" "Use the query of the address" => Guess,
    RemoveLabel "fix.remove-label" "Remove the label" => Guess,
    RemoveComment "fix.remove-comment" "Remove the comment" => Guess,
    CleanName "fix.clean-name" "Use plain characters in the name" => Guess,

    // Lints.
    QuoteWord "fix.quote-word" "Put it in quotes" => Given(SameMeaning),
    Call { signature } "fix.call" "Call {signature}" => Given(SameMeaning),
    CallInstead { signature } "fix.call-instead" "Call {signature}" => Guess,
    UseListOperator { operator } "fix.use-list-operator" "Change to {operator}" => Given(SameMeaning),
    PutInList "fix.put-in-list" "Put it in a list" => Given(SameMeaning),
    RemoveTime "fix.remove-time" "Remove the time" => Lossy,
    SearchLiterally "fix.search-literally" "Search for the text as it is" => Guess,
    MergeValues "fix.merge-values" "Match any of them with IN" => Guess,
    SwapBounds "fix.swap-bounds" "Swap the two values" => Guess,
    RemoveClause "fix.remove-clause" "Remove it" => Guess,
    WholeDay "fix.whole-day" "Include the whole day" => Guess,
    GroupAnd "fix.group-and" "Add parentheses around AND" => Guess,
    IncludeEmpty "fix.include-empty" "Include them" => Guess,
}
