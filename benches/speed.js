import { loadQueries } from './lib/queries.js';
import { runRaces } from './lib/races.js';
import { report } from './lib/report.js';

const queries = loadQueries(process.argv[2]);
report(`Node ${process.version}, for each of ${queries.length} queries`, runRaces(queries));
