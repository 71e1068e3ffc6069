//! The search for a row that meets a formula.

use super::ranges::Ranges;

/// Something that a row has one or more values of, each a number. What a query says of an empty field is a variable
/// of its own, so these are never without a value.
pub(super) struct Variable {
    pub is_many: bool,
    /// What has been assumed: all its values are in the first set, and at least one is in each of the others.
    pub known: Vec<Ranges>,
    /// One bit for each of the queries that name it.
    pub queries: u8,
    /// The step at which an option that names it was last tried.
    pub last_tried: usize,
}

/// Orders the open choices: those that bear on the option tried last, then those that both queries have a say in, and
/// of those the largest. Making that one first tends to settle the others.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Urgency {
    last_tried: usize,
    shared_tests: usize,
}

/// A condition on variables, with no NOT in it.
pub(crate) enum Formula {
    All(Vec<Formula>),
    Any(Vec<Formula>),
    Test(Test),
}

impl Formula {
    /// That all the parts are true. Unless it `holds`, the parts are denials, and this denies the whole.
    pub(super) fn all(holds: bool, parts: Vec<Self>) -> Self {
        if holds { Self::All(parts) } else { Self::Any(parts) }
    }

    /// The same for any of the parts.
    pub(super) fn any(holds: bool, parts: Vec<Self>) -> Self {
        Self::all(!holds, parts)
    }

    pub(super) fn test(variable: usize, inside: Ranges, is_wanted: bool) -> Self {
        Self::Test(Test { variable, outside: inside.complement(), inside, is_wanted })
    }
}

/// Whether a variable has a value in a set.
pub(crate) struct Test {
    variable: usize,
    inside: Ranges,
    /// The complement of `inside`.
    outside: Ranges,
    /// False for the denial: no value is in the set.
    is_wanted: bool,
}

pub(super) struct Solver<'v> {
    pub variables: &'v mut [Variable],
    /// What was known before each assumption.
    pub undo: Vec<(usize, Vec<Ranges>)>,
    pub steps: usize,
    pub budget: usize,
}

impl Solver<'_> {
    /// False only if no row meets all the goals. Every level looks at all the open choices, so the budget also bounds
    /// the depth.
    pub fn may_hold(&mut self, goals: Vec<&Formula>) -> bool {
        let assumed = self.undo.len();
        let may_hold = self.explore(goals);
        while self.undo.len() > assumed
            && let Some((variable, known)) = self.undo.pop()
        {
            self.variables[variable].known = known;
        }
        may_hold
    }

    fn explore<'f>(&mut self, mut goals: Vec<&'f Formula>) -> bool {
        let mut choices = Vec::new();
        let mut next: Option<(Urgency, usize, Vec<&'f Formula>)> = None;
        while !goals.is_empty() {
            while let Some(goal) = goals.pop() {
                self.steps += 1;
                match goal {
                    _ if self.steps > self.budget => return true,
                    Formula::All(parts) => goals.extend(parts),
                    Formula::Any(_) => choices.push(goal),
                    Formula::Test(test) if self.assume(test) => {}
                    Formula::Test(_) => return false,
                }
            }
            next = None;
            for choice in std::mem::take(&mut choices) {
                let mut urgency = Urgency::default();
                let Some(options) = self.open_options(choice, &mut urgency) else { continue };
                match options[..] {
                    [] => return false,
                    [only] => goals.push(only),
                    _ => {
                        if next.as_ref().is_none_or(|(highest, ..)| urgency > *highest) {
                            next = Some((urgency, choices.len(), options));
                        }
                        choices.push(choice);
                    }
                }
            }
        }
        let Some((_, index, options)) = next else { return true };
        options.into_iter().any(|option| {
            self.mark_tried(option, self.steps);
            let mut goals = choices.clone();
            goals[index] = option;
            self.may_hold(goals)
        })
    }

    fn mark_tried(&mut self, formula: &Formula, step: usize) {
        self.steps += 1;
        match formula {
            Formula::All(parts) | Formula::Any(parts) => parts.iter().for_each(|part| self.mark_tried(part, step)),
            Formula::Test(test) => self.variables[test.variable].last_tried = step,
        }
    }

    /// The options that may still hold. None if one is sure to.
    fn open_options<'f>(&mut self, choice: &'f Formula, urgency: &mut Urgency) -> Option<Vec<&'f Formula>> {
        let Formula::Any(options) = choice else { return None };
        let mut open = Vec::new();
        for option in options {
            match self.verdict(option, urgency) {
                Some(true) => return None,
                Some(false) => {}
                None => open.push(option),
            }
        }
        Some(open)
    }

    /// What is already sure of a formula. Its open tests add to `urgency`.
    fn verdict(&mut self, formula: &Formula, urgency: &mut Urgency) -> Option<bool> {
        self.steps += 1;
        let (parts, decisive) = match formula {
            _ if self.steps > self.budget => return None,
            Formula::All(parts) => (parts, false),
            Formula::Any(parts) => (parts, true),
            Formula::Test(test) => {
                let Variable { known, queries, last_tried, .. } = &self.variables[test.variable];
                if known[0].intersection(&test.inside, &mut self.steps).is_empty() {
                    return Some(!test.is_wanted);
                }
                if known.iter().any(|set| set.intersection(&test.outside, &mut self.steps).is_empty()) {
                    return Some(test.is_wanted);
                }
                urgency.last_tried = urgency.last_tried.max(*last_tried);
                urgency.shared_tests += usize::from(queries.count_ones() > 1);
                return None;
            }
        };
        let mut verdict = Some(!decisive);
        for part in parts {
            match self.verdict(part, urgency) {
                Some(found) if found == decisive => return Some(decisive),
                Some(_) => {}
                None => verdict = None,
            }
        }
        verdict
    }

    /// False if the test contradicts what is known.
    fn assume(&mut self, test: &Test) -> bool {
        let variable = &mut self.variables[test.variable];
        // One value inside a set says nothing of a variable's other values.
        let adds_value = test.is_wanted && variable.is_many;
        let bound = if test.is_wanted { &test.inside } else { &test.outside };
        let mut known = Vec::new();
        for set in &variable.known {
            // Intersecting a set with itself copies it, and counts the work.
            known.push(set.intersection(if adds_value { set } else { bound }, &mut self.steps));
        }
        if adds_value {
            known.push(known[0].intersection(bound, &mut self.steps));
        }
        let is_possible = !known.iter().any(Ranges::is_empty);
        self.undo.push((test.variable, std::mem::replace(&mut variable.known, known)));
        is_possible
    }
}
