//! Choosing and ordering the candidates that match what has been typed.

use super::{CompletionItem, CompletionKind};
use crate::schema::{KnownName, Standing, letters};
use crate::text::fold_case;

/// More than anyone scrolls through, and few enough to hand over on every keystroke.
const MAX_ITEMS: usize = 300;

#[derive(Clone, Copy)]
enum Rank {
    Exact,
    Start,
    /// The start of an alias, or of a name that is unlikely here.
    LesserStart,
    WordStart,
    Inside,
}

/// The item for a name that fits the place, and whether it is unlikely there.
pub(super) type ItemOf<'s, 'f> = &'f dyn Fn(&'s KnownName) -> Option<(CompletionItem<'s>, bool)>;

/// Items that match equally well stay in the order in which they are offered.
pub(super) struct Ranking<'s> {
    typed: String,
    /// What has been typed, case-folded.
    pub key: String,
    letters: u64,
    /// In quotes, only fields and values fit.
    pub is_quoted: bool,
    /// The names that were offered ahead of their list.
    pub promoted: Vec<&'s KnownName>,
    ranks: [Vec<CompletionItem<'s>>; 5],
}

impl<'s> Ranking<'s> {
    pub fn new(typed: &str, is_quoted: bool) -> Self {
        let key = fold_case(typed);
        Self {
            typed: typed.to_owned(),
            letters: letters(&key),
            key,
            is_quoted,
            promoted: Vec::new(),
            ranks: Default::default(),
        }
    }

    /// Whether `word` starts with what has been typed.
    pub fn starts(&self, word: &str) -> bool {
        word.get(..self.key.len()).is_some_and(|start| start.eq_ignore_ascii_case(&self.key))
    }

    pub fn offer_word(&mut self, word: &'s str, kind: CompletionKind) {
        if !self.is_quoted && self.starts(word) {
            let rank = if word.len() == self.key.len() { Rank::Exact } else { Rank::Start };
            self.push(rank, CompletionItem::new(word, word, kind));
        }
    }

    pub fn offer_keyword(&mut self, keyword: &'s str) {
        self.offer_word(keyword, CompletionKind::Keyword);
    }

    /// Offers values that are written as JQL, with no escapes.
    pub fn offer_values(&mut self, values: &[&'s str]) {
        for insert in values {
            let label = insert.trim_matches('"');
            // An amount must match in its case too: `-1m` is a minute, and `-1M` a month.
            let may_match = label.starts_with(char::is_alphabetic) || label.starts_with(&self.typed);
            if may_match && let Some(rank) = self.rank_text(&fold_case(label), label, Standing::Own) {
                self.push(rank, CompletionItem::new(label, insert, CompletionKind::Value));
            }
        }
    }

    /// Offers an item that the typed text stands for without spelling it, unless it is on offer already.
    pub fn offer_meant(&mut self, item: CompletionItem<'s>) {
        if self.ranks.iter().flatten().all(|other| other.insert != item.insert) {
            self.push(Rank::LesserStart, item);
        }
    }

    /// Offers a name ahead of its list, if it starts with what has been typed.
    pub fn promote(&mut self, name: &'s KnownName, item: ItemOf<'s, '_>) {
        if matches!(name.standing, Standing::Own | Standing::Alias)
            && name.key.starts_with(&self.key)
            && !self.is_promoted(name)
            && let Some((item, false)) = item(name)
        {
            self.promoted.push(name);
            self.push(if name.key.len() == self.key.len() { Rank::Exact } else { Rank::Start }, item);
        }
    }

    fn is_promoted(&self, name: &KnownName) -> bool {
        self.promoted.iter().any(|&promoted| std::ptr::eq(promoted, name))
    }

    /// Offers those of `names` that match and fit.
    pub fn offer_names(&mut self, names: &'s [KnownName], item: ItemOf<'s, '_>) {
        let wants_ids = self.key.starts_with("cf");
        for name in names.iter().take_while(|name| wants_ids || name.standing != Standing::Id) {
            if self.letters & !name.letters == 0
                && let Some(rank) = self.rank_text(&name.key, &name.label, name.standing)
                && self.has_room(rank)
                && !self.is_promoted(name)
                && let Some((item, is_unlikely)) = item(name)
            {
                self.push(if is_unlikely && matches!(rank, Rank::Start) { Rank::LesserStart } else { rank }, item);
            }
        }
    }

    fn rank_text(&self, key: &str, label: &str, standing: Standing) -> Option<Rank> {
        let (key, typed) = (key.as_bytes(), self.key.as_bytes());
        if key.starts_with(typed) {
            return match standing {
                _ if key.len() == typed.len() => Some(Rank::Exact),
                Standing::Own => Some(Rank::Start),
                Standing::Quiet if typed.len() < 3 => None,
                _ => Some(Rank::LesserStart),
            };
        }
        if typed.len() < 2 || !matches!(standing, Standing::Own | Standing::Alias) {
            return None;
        }
        let mut rank = None;
        for (index, window) in key.windows(typed.len() + 1).enumerate() {
            let [before, rest @ ..] = window else { continue };
            if rest.first() == typed.first() && rest == typed {
                let is_capital = label.as_bytes().get(index + 1).is_some_and(u8::is_ascii_uppercase);
                if is_capital || before.is_ascii() && !before.is_ascii_alphanumeric() {
                    return Some(Rank::WordStart);
                }
                rank = (typed.len() > 2).then_some(Rank::Inside);
            }
        }
        rank
    }

    /// One more than is given shows that there were more.
    fn has_room(&self, rank: Rank) -> bool {
        self.ranks[rank as usize].len() <= MAX_ITEMS
    }

    fn push(&mut self, rank: Rank, item: CompletionItem<'s>) {
        if self.has_room(rank) {
            self.ranks[rank as usize].push(item);
        }
    }

    /// The best items, and whether there were more.
    pub fn finish(mut self) -> (Vec<CompletionItem<'s>>, bool) {
        let mut items = Vec::new();
        for rank in &mut self.ranks {
            items.append(rank);
        }
        let is_truncated = items.len() > MAX_ITEMS;
        items.truncate(MAX_ITEMS);
        (items, is_truncated)
    }
}
