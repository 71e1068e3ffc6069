// Writes the entries that lib/entries.js lists into package.json.
import { entryFields } from './lib/entries.js';
import { editManifest } from './lib/manifest.js';

editManifest((manifest) => ({ ...manifest, ...entryFields() }));
