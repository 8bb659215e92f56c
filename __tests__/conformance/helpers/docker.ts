// A real registry on loopback, with a login. buildah builds and pushes, and skopeo pulls.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TOOLS } from '../../../scripts/conformance/install';
import { outputOf, run, withServer } from '../../../scripts/conformance/process';
import { newFile, newFolder } from '../../helpers/process';

/** `Util.getList` on each text, in a process of its own, since it is an ES module. */
export function getLists(texts, options = {}) {
  const program = `
    import { readFileSync } from 'node:fs';
    import { Util } from '@docker/actions-toolkit/lib/util.js';
    const [texts, options] = JSON.parse(readFileSync(0, 'utf8'));
    console.log(JSON.stringify(texts.map((text) => Util.getList(text.trim(), options))));`;
  const call = ['--input-type=module', '--eval', program];
  const input = JSON.stringify([texts, options]);
  return JSON.parse(execFileSync(process.execPath, call, { cwd: TOOLS, input, maxBuffer: 1e8 }));
}

export async function withRegistry({ username, password }, work) {
  const users = newFile(await outputOf('htpasswd', ['-Bbn', '-C4', username, password]));
  const config = {
    version: 0.1,
    storage: { filesystem: { rootdirectory: newFolder() } },
    http: { addr: '127.0.0.1:0' },
    auth: { htpasswd: { realm: 'test', path: users } },
  };
  const command = ['docker-registry', 'serve', newFile(JSON.stringify(config))];
  return withServer(command, /127\.0\.0\.1:\d+(?=")/, ([host]) =>
    work({ host, newClient: () => newClient(host), ...reader(host, `${username}:${password}`) }),
  );
}

const PLAIN_HTTP = '--tls-verify=false';
const POLICY = newFile('{ "default": [{ "type": "insecureAcceptAnything" }] }');

/** One job's Docker: its own images and logins. It talks to no other host. */
function newClient(host) {
  const storage = ['--root', newFolder(), '--runroot', newFolder(), '--storage-driver=vfs'];
  const env = {
    REGISTRY_AUTH_FILE: join(newFolder(), 'auth.json'),
    CONTAINERS_REGISTRIES_CONF: newFile(''),
  };
  const buildah = (args, options = {}) =>
    outputOf('buildah', [...storage, ...args], { env, ...options });
  const each = (flag, values) => values.flatMap((value) => [flag, value]);

  return {
    login({ registry, username, password }) {
      expect(registry).toBe(host);
      return buildah(['login', PLAIN_HTTP, '--username', username, '--password-stdin', host], {
        input: password,
      });
    },

    /** Takes the inputs of docker/build-push-action, and reads them as it does. */
    async buildAndPush(folder, { tags, labels = '' }) {
      const [names] = getLists([tags]);
      expect(names.filter((name) => !name.startsWith(`${host}/`))).toEqual([]);
      const flags = [
        ...each('--tag', names),
        ...each('--label', getLists([labels], { ignoreComma: true })[0]),
      ];
      const trust = ['--signature-policy', POLICY];
      await buildah(['build', ...trust, '--isolation=chroot', '--pull=never', ...flags, folder]);
      for (const name of names) await buildah(['push', PLAIN_HTTP, ...trust, name]);
    },
  };
}

function reader(host, credentials) {
  const skopeo = (...args) => ['--insecure-policy', ...args];
  const asUser = [PLAIN_HTTP, '--creds', credentials];
  const address = (name) => `docker://${host}/${name}`;

  /** The image's files, unpacked. */
  async function pull(name) {
    const [copy, files] = [newFolder(), newFolder()];
    const from = ['--src-tls-verify=false', '--src-creds', credentials, address(name)];
    await outputOf('skopeo', skopeo('copy', ...from, `dir:${copy}`));
    for (const { digest } of JSON.parse(readFileSync(join(copy, 'manifest.json'), 'utf8')).layers) {
      await outputOf('tar', ['-xf', join(copy, digest.split(':')[1]), '-C', files]);
    }
    return files;
  }

  return {
    pull,

    /** For each tag of the image, the text of its file `commit`. */
    async commitsIn(image) {
      const { ok, stdout } = await run('skopeo', skopeo('list-tags', ...asUser, address(image)));
      const commits = {};
      for (const tag of ok ? JSON.parse(stdout).Tags : []) {
        commits[tag] = readFileSync(join(await pull(`${image}:${tag}`), 'commit'), 'utf8');
      }
      return commits;
    },

    labelsOf: async (name) =>
      JSON.parse(await outputOf('skopeo', skopeo('inspect', ...asUser, address(name)))).Labels,
  };
}
