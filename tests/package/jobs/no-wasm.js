import 'jql-wasm/no-wasm';
import { format } from 'jql-wasm/slim';

export const run = () => format('summary~"🎉é"');
