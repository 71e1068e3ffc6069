import { diagnose, format, JqlError, parse } from 'jql-wasm';

function refusal() {
  try {
    format('status =');
  } catch (error) {
    return error instanceof JqlError;
  }
}

export function run() {
  return {
    position: parse('summary ~ "🎉" AND status = Open').query.where.clauses[1].position,
    problems: diagnose('summary ~ "🎉" AND status =').map(({ code, from, to }) => [code, from, to]),
    formatted: format('summary~"🎉é"  and status in(Open,Done)'),
    refused: refusal(),
  };
}
