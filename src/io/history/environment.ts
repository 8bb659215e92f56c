// The environment in which git fetches: with the token, and without most of the user's settings.
import { join } from 'node:path';
import type { Environment } from '../../source/context';
import { compareReleases } from '../../versions/compare';
import { parseRelease } from '../../versions/release';
import type { Git } from '../git';
import { GitFailure, OLDEST_GIT } from '../git-failure';
import { OFFLINE, readConfig } from './run';

/** Of the user's settings and variables, only these are kept. Others could send the token elsewhere. */
const KEPT_SETTINGS = '^http\\.(.*\\.)?(proxy|ssl|schannel)[a-z]*$';
const KEPT_VARIABLES = /^GIT_(SSL_|PROXY_SSL_|HTTP_|EXEC_PATH$)/i;

/** The token is only in the environment of the calls that fetch, and only for this repository's address. */
export async function environments(
  usersGit: Git,
  folder: string,
  url: string,
  credentials: string,
): Promise<Record<'offline' | 'online', Environment>> {
  const [version, kept] = await Promise.all([
    usersGit(['--version']),
    readConfig(usersGit, KEPT_SETTINGS).catch(() => []),
  ]);
  const release = parseRelease(/\d+\.\d+/.exec(version)?.[0] ?? '0.0')!;
  if (compareReleases(release, parseRelease(OLDEST_GIT)!) < 0) {
    throw new GitFailure('missing', `git ${release.version} is too old`);
  }
  const isKept = (name: string): boolean =>
    KEPT_VARIABLES.test(name) || !/^(GIT_|SSH_ASKPASS|INPUT_)/i.test(name);
  const own = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => isKept(name))),
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_CONFIG_GLOBAL: join(folder, 'no-settings'),
    GIT_CEILING_DIRECTORIES: join(folder, '..'),
  };
  const settings = [
    ...kept,
    [`http.${url}.extraHeader`, `Authorization: Basic ${credentials}`],
    ['http.followRedirects', 'false'],
  ];
  const pairs = settings.flatMap(([name, value], index): [string, string | undefined][] => [
    [`GIT_CONFIG_KEY_${index}`, name],
    [`GIT_CONFIG_VALUE_${index}`, value],
  ]);
  return {
    offline: { ...own, ...OFFLINE },
    online: { ...own, ...Object.fromEntries(pairs), GIT_CONFIG_COUNT: String(settings.length) },
  };
}
