// Stands in for a registry, a cluster and npm: what the recorded calls would have done to them.
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { newFile, newFolder } from '../../helpers/process';
import { PERMISSIONS, REPOSITORY } from './hub';

const TOOLS = ['kubectl', 'helm', 'gh', 'npm', 'make', 'docker', 'jq', 'uv'];

const bin = newFolder();
const script = newFile(readFileSync(join(__dirname, 'stand-in.sh')), 'stand-in', 0o755);
for (const tool of TOOLS) symlinkSync(script, join(bin, tool));

/** A PATH on which only this tool is a stand-in. */
export function pathWithStandIn(tool, PATH) {
  const folder = newFolder();
  symlinkSync(script, join(folder, tool));
  return folder + delimiter + PATH;
}

/** An image or a version is held as the commit that it was built from. */
export const newServices = () => ({
  images: {},
  digests: {},
  namespaces: {},
  releases: {},
  versions: {},
  distTags: {},
  artifacts: {},
  environments: {},
});

/** For one job: its variables, and a function that applies the calls made since the last time. */
export function standIns(services, hub) {
  const folder = newFolder();
  const calls = join(folder, 'calls');
  writeAnswers(folder, services, hub.pulls);
  const effects = effectsOn(services, hub);

  function apply() {
    const lines = readFileSync(calls, 'utf8').split('\n').filter(Boolean);
    writeFileSync(calls, '');
    for (const line of lines) {
      const [pattern, effect] = effects.find(([pattern]) => pattern.test(line)) ?? [];
      if (!pattern) throw new Error(`No stand-in for: ${line}`);
      effect?.(...pattern.exec(line).slice(1));
    }
  }
  writeFileSync(calls, '');
  return { env: { PATH: bin + delimiter + process.env.PATH, STAND_IN: folder }, apply };
}

function writeAnswers(folder, { namespaces, versions, artifacts }, pulls) {
  const write = (path, content) => writeInto(folder, path, content);
  const rows = Object.entries(namespaces).map(([name, { labels }]) => {
    const selectors = Object.entries(labels).map((pair) => `<${pair.join('=')}>`);
    return `${name}   ${labels['preview-pr'] ?? '<none>'}\t${selectors}\n`;
  });
  write('namespaces', rows.join(''));
  write('versions', Object.keys(versions).join('\n'));
  const api = `api/repos/${REPOSITORY.full_name}`;
  for (const { number, state } of Object.values(pulls)) write(`${api}/pulls/${number}`, state);
  for (const [user, permission] of Object.entries(PERMISSIONS)) {
    write(`${api}/collaborators/${user}/permission`, permission);
  }
  for (const [run, uploads] of Object.entries(artifacts)) {
    writeArtifacts(join(folder, 'runs', run), uploads);
  }
}

/** Each artifact is a folder, unless `isFlat`, and no file in it is executable. */
export function writeArtifacts(folder, uploads, isFlat = false) {
  for (const [name, { path, bytes }] of Object.entries(uploads)) {
    writeInto(folder, isFlat ? path : join(name, path), bytes);
  }
}

function writeInto(folder, path, content) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
}

/** One job's Docker. An image is its commit, and the programs in `build/` with theirs. */
export function standInDocker({ images, digests }) {
  const hosts = {};
  return {
    login: ({ registry, password }) => void (hosts[registry] = password),
    pushByDigest(folder, image, { platforms }) {
      const digest = `sha256:${Object.keys(digests).length}`;
      digests[`${image}@${digest}`] =
        found(hosts, image.split('/')[0]) && `${platforms}=${readFileSync(join(folder, 'commit'))}`;
      return digest;
    },
    buildAndPush(folder, { tags }) {
      const read = (path) => readFileSync(join(folder, path), 'utf8');
      const programs = readdirSync(folder, { recursive: true })
        .filter(
          (path) => /^build\/.*\/app$/.test(path) && statSync(join(folder, path)).mode & 0o100,
        )
        .map((path) => `${path}=${read(path)}`);
      for (const name of tags.split('\n')) {
        images[name] =
          found(hosts, name.split('/')[0]) && [read('commit'), ...programs.sort()].join(' ');
      }
    },
  };
}

function found(things, name) {
  expect(Object.keys(things)).toContain(name);
  return things[name];
}

/** Each call that a recipe may make. After the tab comes what the stand-in noted. */
function effectsOn(
  { images, digests, namespaces, releases, versions, distTags, environments },
  hub,
) {
  let version;
  return [
    [
      /^kubectl apply -f -\tcreate namespace (\S+)/,
      (name) => (namespaces[name] ??= { labels: {} }),
    ],
    [
      /^kubectl label namespace (\S+) --overwrite (.*)\t/,
      (name, labels) => {
        const pairs = labels.split(' ').map((label) => label.split('='));
        Object.assign(found(namespaces, name).labels, Object.fromEntries(pairs));
      },
    ],
    [
      /^kubectl apply --namespace (\S+) -f -\tset image .* web=(\S+)/,
      (name, image) => (found(namespaces, name).runs = found(images, image)),
    ],
    [/^kubectl delete namespace (\S+) --ignore-not-found\t/, (name) => delete namespaces[name]],
    [
      /^helm upgrade --install (\S+) \S+ --set-string image.repository=(\S+),image.tag=(\S+)\t/,
      (name, repository, tag) => {
        // With the same tag as before, Kubernetes sees no change and keeps its Pods.
        if (releases[name]?.tag === tag) return;
        releases[name] = { tag, runs: found(images, `${repository}:${tag}`) };
      },
    ],
    [
      /^docker buildx imagetools create ((?:--tag=\S+ )+)--annotation=index:.*?((?: \S+@\S+)+)\t/,
      (tags, sources) => {
        const merged = sources
          .trim()
          .split(' ')
          .map((source) => found(digests, source));
        for (const tag of tags.match(/(?<=--tag=)\S+/g)) images[tag] = merged.join(' ');
      },
    ],
    [/^helm uninstall (\S+) --ignore-not-found\t/, (name) => delete releases[name]],
    [
      /^npm version --no-git-tag-version (?:--allow-same-version )?(\S+)\t/,
      (given) => (version = given),
    ],
    [
      /^npm publish(?: --tag (\S+))?\t(\w+) (.*)$/,
      (tag = 'latest', commit, manifest) => {
        version ??= JSON.parse(manifest).version;
        expect(Object.keys(versions)).not.toContain(version);
        [versions[version], distTags[tag]] = [commit, version];
      },
    ],
    [/^uv version (\S+)\t/, (given) => (version = given)],
    [
      /^uv publish\t(\w+)/,
      (commit) => {
        // PyPI skips a file that it has, and refuses another of the same version.
        expect(versions[version] ?? commit).toBe(commit);
        versions[version] = commit;
      },
    ],
    [/^gh release create (\S+) --target (\w+)/, hub.release],
    [/^make deploy\t(\S+) (\w+)$/, (name, commit) => (environments[name] = commit)],
    [/^(kubectl get|gh api|gh run download|npm ci|npm view|uv build|make build)\b/],
  ];
}
