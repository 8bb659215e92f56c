import { chownSync, readdirSync, readFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { debianPath } from '../install';
import type { Judge } from '../judge';
import { folderWith, outputOf, withServer } from '../process';

const NOBODY = 65534;

/** Unquoted, as each kind of object. A name that is cut, folded or taken counts as refused. */
const IS_VALID = `
  CREATE FUNCTION is_valid(given text) RETURNS boolean LANGUAGE plpgsql AS $$
  DECLARE is_kept boolean = false;
  BEGIN
    EXECUTE format('CREATE ROLE %1$s; CREATE SCHEMA %1$s; CREATE TABLE %1$s ()', given);
    is_kept = given IN (SELECT nspname::text FROM pg_namespace)
      AND given NOT IN (SELECT datname::text FROM pg_database);
    RAISE 'roll back';
  EXCEPTION WHEN others THEN RETURN is_kept;
  END $$`.replaceAll('\n', ' ');

/** In single-user mode, which opens no socket. PostgreSQL will not run as root. */
async function refusedByPostgres(names: string[]): Promise<string[]> {
  const versions = debianPath('/usr/lib/postgresql');
  const bin = join(versions, readdirSync(versions).at(-1)!, 'bin');
  const cwd = folderWith({ names: names.join('\n') });
  const user = userInfo().uid === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user) chownSync(cwd, NOBODY, NOBODY);
  await outputOf(join(bin, 'initdb'), ['--no-sync', '-U', 'postgres', 'data'], { cwd, ...user });
  const input = `${IS_VALID}
    CREATE TABLE "given names" (name text)
    COPY "given names" FROM '${cwd}/names'
    COPY (SELECT name FROM "given names" WHERE is_valid(name)) TO '${cwd}/valid'
  `;
  await outputOf(join(bin, 'postgres'), ['--single', '-D', 'data', 'postgres'], {
    cwd,
    input,
    ...user,
  });
  return without(names, readFileSync(join(cwd, 'valid'), 'utf8'));
}

async function refusedByMariadb(names: string[]): Promise<string[]> {
  const folder = folderWith();
  const base = join(debianPath('/usr/sbin/mariadbd'), '../..');
  const places = [`--basedir=${base}`, `--datadir=${folder}/data`];
  const settings = ['--no-defaults', ...places, `--user=${userInfo().username}`];
  const socket = `--socket=${folder}/socket`;
  await outputOf('mariadb-install-db', [...settings, '--skip-test-db', '--force']);

  const server = ['mariadbd', ...settings, socket, '--skip-networking', '--skip-grant-tables'];
  return withServer(server, /ready for connections/, async () => {
    const ask = (input: string) =>
      outputOf('mariadb', ['--no-defaults', socket, '--force', '--skip-column-names'], { input });
    const taken = (await ask('SHOW DATABASES')).split('\n');
    const free = names.filter((name) => !taken.includes(name));
    await ask(free.map((name) => `CREATE DATABASE ${name};\n`).join(''));
    const missing = without(names, await ask('SHOW DATABASES'));
    return names.filter((name) => taken.includes(name) || missing.includes(name));
  });
}

function without(names: string[], lines: string): string[] {
  const found = new Set(lines.split('\n'));
  return names.filter((name) => !found.has(name));
}

export const DATABASES: Judge[] = [
  {
    target: 'postgres',
    tool: 'PostgreSQL',
    needs: { debian: ['postgresql'] },
    controls: ['select', 'main'],
    refused: refusedByPostgres,
  },
  {
    target: 'mysql',
    tool: 'MariaDB',
    needs: { debian: ['mariadb-server-core', 'mariadb-client-core'] },
    controls: ['1e5_fix', 'main'],
    refused: refusedByMariadb,
  },
];
