// A real Gitea on loopback, with SQLite. Nothing in it asks another host.
import { join } from 'node:path';
import { folderWith, freePort, outputOf, withServer } from '../../../scripts/conformance/process';
import { findProgram } from '../../../scripts/programs/find';
import { newFile } from '../../helpers/process';

export async function withGitea(work) {
  const [folder, port] = [folderWith(), await freePort()];
  const url = `http://127.0.0.1:${port}`;
  const config = newFile(`
I_AM_BEING_UNSAFE_RUNNING_AS_ROOT = ${process.getuid?.() === 0}
WORK_PATH = ${folder}
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${port}
ROOT_URL = ${url}/
DISABLE_SSH = true
OFFLINE_MODE = true
[database]
DB_TYPE = sqlite3
PATH = ${join(folder, 'gitea.db')}
[security]
INSTALL_LOCK = true
[cron.update_checker]
ENABLED = false
[log]
MODE = console
`);
  const gitea = [findProgram('gitea'), '--config', config];
  const admin = (...args) => outputOf(gitea[0], [...gitea.slice(1), ...args]);
  await admin('migrate');

  async function newToken(user, scopes) {
    const flags = ['--username', user, '--token-name', scopes, '--scopes', scopes, '--raw'];
    return (await admin('admin', 'user', 'generate-access-token', ...flags))
      .trim()
      .split('\n')
      .at(-1);
  }

  /** Gives a token that may do all that the user may. */
  async function newUser(name) {
    const flags = [
      '--email',
      `${name}@example.com`,
      '--random-password',
      '--must-change-password=false',
    ];
    await admin('admin', 'user', 'create', '--username', name, ...flags);
    return newToken(name, 'all');
  }

  async function api(token, method, path, body?) {
    const headers = { authorization: `token ${token}`, 'content-type': 'application/json' };
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers,
      body: JSON.stringify(body),
    });
    return { status: response.status, data: await response.json().catch(() => undefined) };
  }

  return withServer([...gitea, 'web'], /Starting new Web server/, () =>
    work({ url, api, newUser, newToken }),
  );
}
