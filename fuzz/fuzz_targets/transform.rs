//! Whatever `transform` and `combine` do not refuse, parses. The input is `query^ops^fragment`, with two characters
//! for each op: which one, and at which node.
#![no_main]

use jql_wasm::jast::{CompoundOperatorValue, OperatorValue, OrderByDirectionValue};
use jql_wasm::{Op, combine, parse, syntax_tree, transform};
use jql_wasm_fuzz::{apply, descendants};

libfuzzer_sys::fuzz_target!(|input: &str| {
    let mut parts = input.splitn(3, '^');
    let (text, choices, fragment) = (parts.next().unwrap_or(""), parts.next().unwrap_or("aa"), parts.next());
    let tree = syntax_tree(text);
    let nodes: Vec<_> = descendants(tree.root()).into_iter().filter(|node| !node.is_token()).collect();
    let to_op = |choice: &[u8]| {
        let (kind, place) = (usize::from(choice[0]), usize::from(choice[1]));
        let node = nodes[place % nodes.len()];
        let at = (node.from(), node.to());
        let operator = CompoundOperatorValue::ALL[kind / 14 % 2];
        let direction = OrderByDirectionValue::ALL[kind / 14 % 2];
        let clause = fragment.unwrap_or("x = 1 or y = 2");
        let (operand, field) = (fragment.unwrap_or("z"), fragment.unwrap_or("rank DESC"));
        match kind % 14 {
            0 => Op::AppendClause { clause, operator, at: None },
            1 => Op::AppendClause { clause, operator, at: Some(at) },
            2 => Op::RemoveClause { at },
            3 => Op::ReplaceClause { at, clause },
            4 => Op::SetOperator { at, operator: OperatorValue::ALL[(kind / 14 + place) % OperatorValue::ALL.len()] },
            5 => Op::SetOperand { at, operand },
            6 => Op::AppendOperand { at, operand },
            7 => Op::PrependOrderField { field },
            8 => Op::ReplaceOrderField { at, field },
            9 => Op::RemoveOrderField { at },
            10 => Op::SetOrderDirection { direction, at: None },
            11 => Op::SetOrderDirection { direction, at: Some(at) },
            12 => Op::ReplaceOrderBy { order_by: fragment.unwrap_or("ORDER BY key") },
            _ => Op::RemoveOrderBy,
        }
    };
    let ops: Vec<Op> = choices.as_bytes().chunks_exact(2).map(to_op).collect();
    if let Ok(edited) = transform(text, &ops) {
        assert_eq!(apply(text, &edited.edits), edited.text);
        assert_eq!(parse(&edited.text).errors, []);
    }
    if let Ok(combined) = combine(&[text, fragment.unwrap_or(text)], CompoundOperatorValue::ALL[choices.len() % 2]) {
        assert_eq!(parse(&combined).errors, []);
    }
});
