// A PostgreSQL server of our own, on loopback, for as long as this process runs.
import { randomUUID } from 'node:crypto';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, LOOPBACK } from './free-port.js';
import { fail, output, run } from './run.js';
import { postgresFolder } from './setup.js';

/** The data is thrown away, so none of it need reach the disk. */
const SETTINGS = ['fsync=off', 'shared_buffers=512MB', 'maintenance_work_mem=256MB', 'unix_socket_directories='];

/** PostgreSQL refuses to run as root. */
function owner() {
  if (process.getuid?.() !== 0) return undefined;
  const id = (/** @type {string} */ flag) => Number(output('id', [flag, 'nobody']) ?? fail('There is no user nobody'));
  return { uid: id('-u'), gid: id('-g') };
}

/**
 * Starts the server, which is stopped and deleted when this process ends.
 * @returns {Promise<string>} its URL
 */
export async function startPostgres() {
  const programs = postgresFolder();
  const folder = mkdtempSync(join(tmpdir(), 'jql-postgres-'));
  const [data, passwordFile] = [join(folder, 'data'), join(folder, 'password')];
  const [password, port, user] = [randomUUID(), await freePort(), owner()];
  writeFileSync(passwordFile, password);
  if (user) for (const path of [folder, passwordFile]) chownSync(path, user.uid, user.gid);
  const options = { cwd: folder, ...user };

  process.on('exit', () => {
    output(join(programs, 'pg_ctl'), ['stop', '-D', data, '-m', 'immediate'], options);
    rmSync(folder, { recursive: true, force: true });
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));

  // Most databases sort as English does. ICU gives that order without a locale being installed.
  const locale = ['--encoding=UTF8', '--locale=C.UTF-8', '--locale-provider=icu', '--icu-locale=en-US'];
  const login = ['--username=bench', '--auth=scram-sha-256', `--pwfile=${passwordFile}`];
  run(join(programs, 'initdb'), ['-D', data, '--no-sync', ...locale, ...login], {
    ...options,
    stdio: ['ignore', 'ignore', 2],
  });
  const settings = [`listen_addresses=${LOOPBACK}`, `port=${port}`, ...SETTINGS].map((setting) => `-c ${setting}`);
  run(join(programs, 'pg_ctl'), ['start', '-s', '-D', data, '-l', 'log', '-o', settings.join(' ')], options);
  return `postgres://bench:${password}@${LOOPBACK}:${port}/postgres`;
}
