// Sets everything up, builds, and serves the demo. Arguments go to Vite: npm start -- --port 8080
import { build } from './lib/build.js';
import { announce, runTool } from './lib/run.js';

await build({ withNoWasm: false });
const forVite = process.argv.slice(2).filter((argument) => argument !== '--quick' && argument !== '--js');
announce('Starting the demo');
runTool('vite', ['www', ...forVite], { stdio: 'inherit' });
