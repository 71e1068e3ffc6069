//! What can be wrong with a query. docs/diagnostics.md is checked against this list.

super::sentences! {
    /// A key starts with the diagnostic's code. In any sentence, `{text}` is the text that the diagnostic underlines.
    Problem {
        // Clauses.
        MissingField "missing-field" "Add a field before {text}"
        MissingOperator "missing-operator" "Add an operator such as =, IN or ~ after {text}"
        SearchWords "missing-operator.words" "To search for words, write them in quotes after text ~"
        ColonSyntax "missing-operator.colon" "JQL has no field:value. Write field = value"
        MissingValue "missing-value" "Add a value after {text}"
        MissingList "missing-value.list" "Add a list such as (a, b) after {text}"
        MissingEmpty "missing-value.empty" "Add EMPTY after {text}"
        MissingClause "missing-clause" "Add a condition after {text}"
        EmptyGroup "missing-clause.group" "Put a condition between the parentheses"
        MissingConnective "missing-connective" "Add AND or OR before {text}"
        WrongConnective "missing-connective.other" "Join conditions with AND or OR, not with {text}"
        GluedConnective { keyword } "missing-connective.space" "Put a space after {keyword}"
        TrailingConnective "dangling-connective" "Add a condition after {text}, or remove it"
        LeadingConnective "dangling-connective.leading" "Add a condition before {text}, or remove it"
        UnknownOperator { operator } "unknown-operator" "Write {operator} instead of {text}"
        NotChanged "unknown-operator.not-changed" "Put NOT before the field: there is no {text}"
        NotBeforeValue "unknown-operator.not-value" "NOT cannot stand before a value. To leave a value out, write !="
        MisspeltKeyword { keyword } "misspelt-keyword" "Write {keyword} instead of {text}"
        BareIssueKey "bare-issue-key" "To find {text}, compare it with the key field"
        IsNeedsEmpty "is-needs-empty" "{text} works only with EMPTY; compare values with = or !="
        UnexpectedEmpty "unexpected-empty" "{text} needs a value; test for none with IS EMPTY"
        PredicateWithoutHistory "unexpected-predicate" "{text} works only after WAS or CHANGED"
        PredicateWithoutChanged "unexpected-predicate.changed" "{text} works only after CHANGED"
        InvalidCustomField "invalid-custom-field" "Write a custom field by its number: cf[10041]"
        MissingPropertyKey "invalid-property" "Put the property's key between [ and ]"
        UnclosedProperty "invalid-property.unclosed" "Add a ] to close this ["
        UnexpectedText "unexpected-text" "{text} has no meaning here"
        TooLong "too-long" "Shorten the query: the limit is 4,000,000 characters"
        TooDeep "too-deep" "Remove some parentheses or NOTs: the limit is 200 levels of nesting"

        // Habits from other languages.
        SqlPrefix "sql-syntax" "A JQL query is the condition alone: remove {text}"
        SqlSemicolon "sql-syntax.semicolon" "JQL needs no semicolon"
        SqlBetween "sql-syntax.between" "JQL has no BETWEEN: write one condition with >= and one with <="
        SqlLimit "sql-syntax.limit" "JQL has no LIMIT or OFFSET: set the page in the request"
        SqlGrouping "sql-syntax.grouping" "JQL cannot group or count: it only finds and sorts"
        SqlNulls "sql-syntax.nulls" "JQL cannot say where empty values are sorted"
        Subquery "subquery" "JQL has no subqueries. Save the inner query as a filter, or list its results"
        QueryAsArgument "subquery.argument" "Put a query that is a function's argument in quotes"
        Arithmetic "arithmetic" "JQL cannot calculate. Compare the field with one value"
        DateArithmetic "arithmetic.date" "JQL cannot add to a date. Write -7d, or an increment such as startOfWeek(-1)"

        // Quotes.
        SeveralWords "missing-quotes" "Put {text} in quotes: it is more than one word"
        QuoteInWord "missing-quotes.quote" "Put {text} in quotes: it has a quote in it"
        ReservedWord "reserved-word" "Put {text} in quotes: it is a reserved word"
        ReservedCharacter { character } "reserved-character" "Put {text} in quotes: {character} is a reserved character"
        UnclosedString { quote } "unclosed-string" "Add a {quote} to close this text"
        UnescapedQuote "unescaped-quote" "Write a quote inside a string as \\\""
        Apostrophe "unescaped-quote.apostrophe" "This apostrophe ends the text. Put the text in double quotes"
        IllegalEscape "illegal-escape" "JQL has no such escape: write a backslash as \\\\"
        BackslashInWord "illegal-escape.word" "Put {text} in quotes: write a backslash as \\\\"
        ControlCharacter "control-character" "Write this tab or control character as an escape, such as \\t"

        // Lists and parentheses.
        ListExpected "list-expected" "Write a list in parentheses after IN, such as IN (a, b)"
        UnexpectedList "unexpected-list" "{text} takes one value, not a list"
        SquareBrackets "square-brackets" "Put a list in parentheses, not in square brackets"
        EmptyList "empty-list" "Put at least one value in the list"
        MissingComma "missing-comma" "Add a comma before {text}"
        ConnectiveInList "missing-comma.list" "Separate the values with commas, not with {text}"
        ConnectiveInSort "missing-comma.sort" "Separate the sort fields with commas, not with {text}"
        ExtraComma "extra-comma" "Remove this comma, or add a value next to it"
        ListAsArgument "invalid-argument" "A function's argument must be a plain value, not a list"
        CallAsArgument "invalid-argument.function" "A function's argument must be a plain value, not a function"
        Unclosed { closer } "unclosed-parenthesis" "Add a {closer} to close this {text}"
        StrayCloser "unmatched-parenthesis" "This ) has no ( before it"
        StrayOpener "unmatched-parenthesis.open" "This ( has no ) after it"

        // Sorts.
        MissingSortField "missing-sort-field" "Add a field to sort by after {text}"
        DirectionWithoutField "missing-sort-field.direction" "Add a field to sort by before {text}"
        MisplacedSort "misplaced-sort" "Move ORDER BY to the end of the query, outside all parentheses"
        DuplicateSort "duplicate-sort" "A query has one ORDER BY: separate its fields with commas"

        // Pasted text.
        CurlyQuotes "curly-quotes" "Use straight quotes: Jira takes curly ones for letters"
        UnusualSpace "unusual-space" "Use a plain space: Jira takes this one for a letter"
        UnusualSpaceInName "unusual-space.quoted" "This is not a plain space, so the name may match nothing"
        Invisible "invisible-character" "Remove the invisible character here"
        InvisibleInName "invisible-character.quoted" "An invisible character stands here, so the name may match nothing"
        LostCharacter "lost-character" "A character was lost here in copying, so the name may match nothing"
        TypographicSign "typographic-sign" "Use the plain sign: this one only looks like it"
        HtmlEncoded "encoded-text" "Decode this: it is written for HTML"
        UrlEncoded "encoded-text.address" "Decode this: it is written for a web address"
        EscapedText "escaped-text" "These backslashes come from JSON, source code or a shell. Remove them"
        CodeMarkup "code-markup" "Remove the code markup around the query"
        Comment "comment" "JQL has no comments"
        Label "leading-label" "{text} is a label, and no part of the query"
        QuotedQuery "quoted-query" "The whole query is in quotes. Remove them"
        Address "jira-address" "This is a web address. Use the query that it stands for"
        AddressWithoutQuery "jira-address.empty" "This is a web address, and it holds no query"
        Placeholder "unfilled-placeholder" "{text} is a placeholder. Put a value in its place"

        // Lints of fields.
        UnknownField { name } "unknown-field" "There is no field named \"{name}\""
        MisspeltField { name, nearest } "unknown-field.nearest"
            "There is no field named \"{name}\". Did you mean {nearest}?"
        UnsupportedOperator { field, operator, operators } "unsupported-operator"
            "{field} does not take {operator}. It takes {operators}"
        Unsearchable { field } "unsupported-operator.none" "{field} cannot be searched"
        NeverEmpty { field } "unsupported-operator.empty" "{field} cannot be searched for EMPTY"
        NoHistory { field } "unsupported-history" "{field} has no history. Search its current value"
        NoHistoryInJira { field } "unsupported-history.jira"
            "{field} has no history. Jira keeps history only for assignee, fixVersion, priority, reporter, resolution \
             and status"
        DoubtfulHistory "unsupported-history.unknown"
            "Jira keeps history only for assignee, fixVersion, priority, reporter, resolution and status"
        SiteReservedWord "site-reserved-word" "This site reserves the word {text}"
        DeprecatedField { field } "deprecated-field" "{field} is deprecated, and may stop working"
        Unsortable { field } "unsortable-field" "Results cannot be sorted by {field}"
        RepeatedSortField "repeated-sort-field" "Results are already sorted by {text}"

        // Lints of functions.
        UnknownFunction { name } "unknown-function" "There is no function named \"{name}\""
        MisspeltFunction { name, nearest } "unknown-function.nearest"
            "There is no function named \"{name}\". Did you mean {nearest}?"
        UnsupportedFunction { function, field } "unsupported-function" "{function}() does not give values for {field}"
        NotADateFunction { function } "unsupported-function.date" "{function}() does not give a date"
        ListFunction { function } "list-function" "{function}() gives a list, which goes with IN or NOT IN"
        SingleValueFunction { function } "single-value-function" "{function}() gives one value, but IN needs a list"
        BareFunction "function-without-parentheses" "{text} is a function, so it needs parentheses"
        QuotedFunction { function } "quoted-function"
            "{function}() in quotes is plain text. Remove the quotes to call the function"
        TooFewArguments { signature } "argument-count" "Too few arguments for {signature}"
        TooManyArguments { signature } "argument-count.many" "Too many arguments for {signature}"

        // Lints of values.
        MalformedDate "invalid-date" "Write a date as \"yyyy-MM-dd\", as \"yyyy-MM-dd HH:mm\", or from now, like -7d"
        ImpossibleDate "invalid-date.impossible" "There is no such date or time. The order is year, month, day"
        DateUnit "invalid-date.unit" "A relative date counts in w, d, h and m (minutes). It has no months or years"
        DateInWords { date } "invalid-date.words" "JQL does not know {text}. Write {date}"
        IsoDate "iso-date" "JQL writes a time as \"yyyy-MM-dd HH:mm\", with no T, seconds or zone"
        TimeOnDateField "time-on-date-field" "This field holds a day, with no time"
        InvalidIncrement "invalid-increment"
            "Write an increment as a whole number and one of y, M, w, d, h and m, like -1 or \"+2d\""
        InvalidDuration "invalid-duration" "Write a duration in w, d, h and m (minutes), like \"1d 4h\""
        InvalidNumber "invalid-number" "This field holds numbers"
        EmptySearch "invalid-search-text" "There is no text to search for"
        UnpairedInSearch { sign } "invalid-search-text.unpaired" "In search text {sign} is syntax, and has no partner"
        UnescapedInSearch { sign } "invalid-search-text.unescaped" "In search text {sign} is syntax, and must be escaped"
        TermlessInSearch { sign } "invalid-search-text.termless" "In search text {sign} is syntax, and lacks its term"
        DuringRange "during-range" "DURING takes a start and an end, like (-7d, now())"

        // Lints of meaning.
        Contradiction { other } "never-matches" "Nothing can match both this and {other}"
        Contradictions "never-matches.several" "Nothing can match both this and the conditions before it"
        Impossible "never-matches.alone" "Nothing can match this"
        Implied "redundant-clause" "This makes no difference: the other conditions already demand it"
        Covered "redundant-clause.or" "This makes no difference: the other conditions already find all that it does"
        FutureDate { date } "future-date" "{text} is in the future. For the past, write {date}"
        DayLeftOut "partial-day" "{text} means the start of that day, so the rest of the day is left out"
        OnlyMidnight "partial-day.equals" "{text} means the start of that day, so only midnight matches"
        UnknownValue { field, values } "unknown-value" "{text} is no value of {field}, which has: {values}"
        MisspeltValue { field, nearest } "unknown-value.nearest" "{text} is no value of {field}. Did you mean {nearest}?"
        FieldAsValue "field-as-value" "JQL cannot compare two fields, so {text} is read as a plain value"

        // Hints.
        MixedAndOr "mixed-and-or"
            "AND binds tighter than OR, so this part is read as one. Add parentheses to show what you mean"
        SkipsEmpty { operator, field } "skips-empty" "{operator} also leaves out results where {field} is empty"
    }
}

impl Problem<'_> {
    pub fn code(self) -> &'static str {
        let key = self.entry().key;
        key.split_once('.').map_or(key, |(code, _)| code)
    }
}
