// @ts-nocheck: the benchmarks import this, but test code carries no types.
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The program that the environment variable `setting` names, or else the first of `names` on PATH. */
export function findProgram(setting, names) {
  const { [setting]: chosen, PATH = '' } = process.env;
  if (chosen) {
    if (!isExecutable(chosen)) throw new Error(`${setting} is not an executable file: ${chosen}`);
    return chosen;
  }
  const folders = PATH.split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}
