// The size of the engine that is compiled to JavaScript, and the races of speed.js and browser.js on it.
import 'jql-wasm/no-wasm';
import { bundle } from './lib/bundle.js';
import { raceInChromium } from './lib/chromium.js';
import { loadQueries } from './lib/queries.js';
import { runRaces } from './lib/races.js';
import { report } from './lib/report.js';
import { gzipped } from './lib/sizes.js';

const PRELUDE = "import 'jql-wasm/no-wasm';";
console.log(
  `\njql-wasm/no-wasm with jql-wasm/slim: ${gzipped(bundle(`${PRELUDE} export * from 'jql-wasm/slim';`))} bytes gzipped`,
);

const queries = loadQueries(process.argv[2]);
const inNode = { host: `Node ${process.version}`, races: runRaces(queries) };
for (const { host, races } of [inNode, await raceInChromium(queries, PRELUDE)]) {
  // Its only goal is to be ahead.
  report(
    `jql-wasm/no-wasm in ${host}, for each of ${queries.length} queries`,
    races.map((race) => ({ ...race, goal: 1 })),
  );
}
