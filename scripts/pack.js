// Keeps `prepare` out of the tarball: `before` renames it, and `after` renames it back. Only an install from git needs
// it, but npm 11 asks whoever installs a tarball to approve it, though it would never run there.
import { editManifest } from './lib/manifest.js';

const [from, to] = process.argv[2] === 'before' ? ['prepare', 'prepare:git'] : ['prepare:git', 'prepare'];

editManifest((manifest) => {
  const scripts = Object.entries(manifest.scripts).map(([name, script]) => [name === from ? to : name, script]);
  return { ...manifest, scripts: Object.fromEntries(scripts) };
});
