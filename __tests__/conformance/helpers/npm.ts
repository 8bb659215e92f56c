// verdaccio on loopback. It has no upstream, and lets only its users read or publish.
import { delimiter, dirname, join } from 'node:path';
import { TOOLS } from '../../../scripts/conformance/install';
import { freePort, withServer } from '../../../scripts/conformance/process';
import { findNode } from '../../../scripts/programs/find';
import { newFile, newFolder, start } from '../../helpers/process';

/** The recipe's version. verdaccio needs 22 or later. */
const NODE_24 = findNode(24);

/** Keeps npm from asking anybody else. */
export const NPM_ENV = {
  PATH: dirname(NODE_24) + delimiter + process.env.PATH,
  NPM_CONFIG_GLOBALCONFIG: newFile(''),
  NPM_CONFIG_AUDIT: 'false',
  NPM_CONFIG_FUND: 'false',
  NPM_CONFIG_UPDATE_NOTIFIER: 'false',
};

export async function withNpmRegistry(work) {
  const host = `127.0.0.1:${await freePort()}`;
  const config = {
    storage: newFolder(),
    auth: { htpasswd: { file: join(newFolder(), 'users') } },
    packages: { '**': { access: '$authenticated', publish: 'writer' } },
    web: { enable: false },
  };
  const program = join(TOOLS, 'node_modules/verdaccio/bin/verdaccio');
  const command = [
    NODE_24,
    program,
    '--listen',
    host,
    '--config',
    newFile(JSON.stringify(config), 'config.yaml'),
  ];

  async function tokenOf(name) {
    const body = JSON.stringify({ name, password: 'only-for-this-test' });
    const request = { method: 'PUT', headers: { 'content-type': 'application/json' }, body };
    return (await (await fetch(`http://${host}/-/user/org.couchdb.user:${name}`, request)).json())
      .token;
  }

  /** The real npm, with this token and an empty cache. */
  const npmWith =
    (token) =>
    (cwd, ...args) => {
      const settings = newFile(`registry=http://${host}/\n//${host}/:_authToken=${token}`);
      return start('npm', args, {
        cwd,
        env: { ...NPM_ENV, HOME: newFolder(), NPM_CONFIG_USERCONFIG: settings },
      });
    };

  return withServer(command, /http address/, async () => {
    const secrets = { NPM_TOKEN: await tokenOf('writer'), NPM_READ_TOKEN: await tokenOf('reader') };
    return work({ url: `http://${host}`, secrets, npmWith });
  });
}
