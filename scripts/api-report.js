// Rewrites api/ from the declarations in dist/. Build first.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { apiReports, reportFolder } from './lib/api-report.js';

const reports = apiReports();
rmSync(reportFolder, { recursive: true, force: true });
mkdirSync(reportFolder);
for (const [name, text] of reports) writeFileSync(join(reportFolder, name), text);
