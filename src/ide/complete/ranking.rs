//! Choosing and ordering the candidates that match what has been typed.

use super::{CompletionItem, CompletionKind};
use crate::schema::{Name, Standing, letters};
use crate::text::fold_case;

/// More than anyone scrolls through, and few enough to hand over on every keystroke.
const MAX_ITEMS: usize = 300;

#[derive(Clone, Copy)]
enum Rank {
    Exact,
    Start,
    /// The start of an alias, or of a deprecated field.
    LesserStart,
    WordStart,
    Inside,
}

pub(super) struct Ranking<'s> {
    /// What has been typed, case-folded.
    key: String,
    letters: u64,
    /// In quotes, only fields and values fit.
    pub is_quoted: bool,
    ranks: [Vec<CompletionItem<'s>>; 5],
}

impl<'s> Ranking<'s> {
    pub fn new(typed: &str, is_quoted: bool) -> Self {
        let key = fold_case(typed);
        Self { letters: letters(&key), key, is_quoted, ranks: Default::default() }
    }

    pub fn offer_word(&mut self, word: &'s str, kind: CompletionKind) {
        if !self.is_quoted && word.get(..self.key.len()).is_some_and(|start| start.eq_ignore_ascii_case(&self.key)) {
            let rank = if word.len() == self.key.len() { Rank::Exact } else { Rank::Start };
            self.push(rank, CompletionItem { label: word, insert: word, kind, detail: None });
        }
    }

    pub fn offer_keyword(&mut self, keyword: &'s str) {
        self.offer_word(keyword, CompletionKind::Keyword);
    }

    /// Offers those of `names` that match and for which `item` gives an item, along with whether it is deprecated.
    pub fn offer_names(&mut self, names: &'s [Name], item: &dyn Fn(&'s Name) -> Option<(CompletionItem<'s>, bool)>) {
        let wants_ids = self.key.starts_with("cf");
        for name in names.iter().take_while(|name| wants_ids || name.standing != Standing::Id) {
            if let Some(rank) = self.rank(name)
                && let Some((item, is_deprecated)) = item(name)
            {
                self.push(if is_deprecated && matches!(rank, Rank::Start) { Rank::LesserStart } else { rank }, item);
            }
        }
    }

    fn rank(&self, name: &Name) -> Option<Rank> {
        if self.letters & !name.letters != 0 {
            return None;
        }
        let (key, typed) = (name.key.as_bytes(), self.key.as_bytes());
        if key.starts_with(typed) {
            return match name.standing {
                _ if key.len() == typed.len() => Some(Rank::Exact),
                Standing::Own => Some(Rank::Start),
                Standing::Quiet if typed.len() < 3 => None,
                _ => Some(Rank::LesserStart),
            };
        }
        if typed.len() < 2 || !matches!(name.standing, Standing::Own | Standing::Alias) {
            return None;
        }
        let mut rank = None;
        for (index, window) in key.windows(typed.len() + 1).enumerate() {
            let [before, rest @ ..] = window else { continue };
            if rest.first() == typed.first() && rest == typed {
                let is_capital = name.label.as_bytes().get(index + 1).is_some_and(u8::is_ascii_uppercase);
                if is_capital || before.is_ascii() && !before.is_ascii_alphanumeric() {
                    return Some(Rank::WordStart);
                }
                rank = (typed.len() > 2).then_some(Rank::Inside);
            }
        }
        rank
    }

    fn push(&mut self, rank: Rank, item: CompletionItem<'s>) {
        let items = &mut self.ranks[rank as usize];
        if items.len() <= MAX_ITEMS {
            items.push(item);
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
