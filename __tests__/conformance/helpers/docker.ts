// A real registry on loopback, with a login. buildah builds and pushes, and skopeo pulls.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { machine } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { debianPath, TOOLS, UNPACKED } from '../../../scripts/conformance/install';
import { outputOf, run, withServer } from '../../../scripts/conformance/process';
import { findProgram } from '../../../scripts/programs/find';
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

/** A PATH on which `docker buildx` is the real Buildx, beside the real jq. */
export function pathWithBuildx() {
  const docker = `#!/bin/sh\n[ "$1" = buildx ] && shift && exec '${findProgram('docker-buildx')}' "$@"\n`;
  const folder = dirname(newFile(docker, 'docker', 0o755));
  const libraries = join(UNPACKED, `usr/lib/${machine()}-linux-gnu`);
  const jq = `#!/bin/sh\nLD_LIBRARY_PATH='${libraries}' exec '${debianPath('/usr/bin/jq')}' "$@"\n`;
  writeFileSync(join(folder, 'jq'), jq, { mode: 0o755 });
  return folder + delimiter + process.env.PATH;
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
  // buildah saves its login in the format that Buildx reads.
  const config = newFolder();
  const env = {
    REGISTRY_AUTH_FILE: join(config, 'config.json'),
    CONTAINERS_REGISTRIES_CONF: newFile(''),
  };
  const buildah = (args, options = {}) =>
    outputOf('buildah', [...storage, ...args], { env, ...options });
  const each = (flag, values) => values.flatMap((value) => [flag, value]);

  const trust = ['--signature-policy', POLICY];
  const build = (folder, labels, flags) => {
    const ofLabels = each('--label', getLists([labels], { ignoreComma: true })[0]);
    return buildah([
      'build',
      ...trust,
      '--isolation=chroot',
      '--pull=never',
      ...flags,
      ...ofLabels,
      folder,
    ]);
  };

  return {
    /** For the job's scripts. There is no Docker engine, and `imagetools` needs none. */
    env: { DOCKER_CONFIG: config, DOCKER_HOST: `unix://${config}/no-engine.sock` },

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
      await build(folder, labels, each('--tag', names));
      for (const name of names) await buildah(['push', PLAIN_HTTP, ...trust, name]);
    },

    /** Gives the digest. The image gets no tag in the registry. */
    async pushByDigest(folder, image, { platforms, labels }) {
      expect(image.split('/')[0]).toBe(host);
      const [layout, digestFile] = [newFolder(), newFile('')];
      await build(folder, labels, ['--platform', platforms, '--tag', 'built']);
      await buildah(['push', ...trust, '--digestfile', digestFile, 'built', `oci:${layout}`]);
      const digest = readFileSync(digestFile, 'utf8');
      const copy = ['--insecure-policy', 'copy', '--preserve-digests', '--dest-tls-verify=false'];
      await outputOf('skopeo', [...copy, `oci:${layout}`, `docker://${image}@${digest}`], { env });
      return digest;
    },
  };
}

function reader(host, credentials) {
  const skopeo = (...args) => ['--insecure-policy', ...args];
  const asUser = [PLAIN_HTTP, '--creds', credentials];
  const address = (name) => `docker://${host}/${name}`;

  /** The image's files, unpacked. */
  async function pull(name, arch) {
    const [copy, files] = [newFolder(), newFolder()];
    const from = ['--src-tls-verify=false', '--src-creds', credentials, address(name)];
    await outputOf('skopeo', skopeo(`--override-arch=${arch}`, 'copy', ...from, `dir:${copy}`));
    for (const { digest } of JSON.parse(readFileSync(join(copy, 'manifest.json'), 'utf8')).layers) {
      await outputOf('tar', ['-xf', join(copy, digest.split(':')[1]), '-C', files]);
    }
    return files;
  }

  return {
    /** For each tag of the image, the text of its file `commit`. */
    async commitsIn(image, arch = 'amd64') {
      const { ok, stdout } = await run('skopeo', skopeo('list-tags', ...asUser, address(image)));
      const commits = {};
      for (const tag of ok ? JSON.parse(stdout).Tags : []) {
        commits[tag] = readFileSync(join(await pull(`${image}:${tag}`, arch), 'commit'), 'utf8');
      }
      return commits;
    },

    manifestOf: async (name) =>
      JSON.parse(await outputOf('skopeo', skopeo('inspect', '--raw', ...asUser, address(name)))),

    labelsOf: async (name) =>
      JSON.parse(await outputOf('skopeo', skopeo('inspect', ...asUser, address(name)))).Labels,
  };
}
