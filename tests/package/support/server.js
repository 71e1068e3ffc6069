import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.wasm': 'application/wasm' };

/**
 * Serves a folder until the test ends, and gives its address. `policy` is a Content Security Policy. `fallback` is the
 * file to send for every missing one, as the hosts of single-page apps do.
 */
export async function serve(t, folder, { policy, fallback } = {}) {
  const server = createServer(async (request, response) => {
    for (const name of [new URL(request.url, 'http://localhost').pathname, fallback].filter(Boolean)) {
      const body = await readFile(join(folder, name)).catch(() => undefined);
      if (!body) continue;
      if (policy) response.setHeader('content-security-policy', policy);
      return response.setHeader('content-type', `${TYPES[extname(name)] ?? 'text/plain'}`).end(body);
    }
    response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}
