import { raceInChromium } from './lib/chromium.js';
import { loadQueries } from './lib/queries.js';
import { report } from './lib/report.js';

const queries = loadQueries(process.argv[2]);
const { host, races } = await raceInChromium(queries);
report(`${host}, for each of ${queries.length} queries`, races);
