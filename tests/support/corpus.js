// The real-world data for the checks in tests/corpus/, whose first argument is the folder that holds `data/`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const readData = (name) => readFileSync(join(process.argv[2], 'data', name), 'utf8');

/** The rows of `data/<name>.jsonl`. */
export const rowsOf = (name) => readData(`${name}.jsonl`).trim().split('\n').map(JSON.parse);
