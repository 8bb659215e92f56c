// The default tags and the labels, through Docker's own list parser and into a real registry.
import fc from 'fast-check';
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { branch } from '../../scripts/examples/runs';
import { startApi, tagList, withToken } from '../helpers/api';
import { descriptions, imageValues } from '../helpers/images';
import { newFile } from '../helpers/process';
import { published } from '../helpers/runner';
import { getLists, withRegistry } from './helpers/docker';

const OCI = 'org.opencontainers.image.';
const LOGIN = { username: 'robot', password: 'only-for-this-test' };
const repository = {
  full_name: 'Acme/Web',
  default_branch: 'main',
  html_url: 'https://git.example/Acme/Web',
  description: 'Fast,"small and\r\nsafe, # really',
  license: { spdx_id: 'MIT' },
};

test('any description comes out as one label, and the others stay', () => {
  const texts = fc.sample(descriptions, { seed: 63, numRuns: 5000 }).map((text) => `a${text}z`);
  const lists = texts.map((description) => {
    const run = branch('main', { payload: { repository: { description } } });
    return imageValues({ tags: 'x' }, run).GITHUB_DOCKER_LABELS;
  });
  const visible = (text) => text.replace(/[\s\p{Cc}]/gu, '');
  const read = getLists(lists, { ignoreComma: true });
  read.forEach((labels, index) => {
    expect(labels.map((label) => visible(label).replace(OCI, ''))).toEqual([
      'created=2026-01-05T08:03:09Z',
      `description=${visible(texts[index])}`,
      'revision=ab1cd3ef0123456789abcdef0123456789abcdef',
      'title=Web.App',
      'version=x',
    ]);
  });
  // The parser does trip over a label that is not quoted.
  expect(getLists(['a=1,"2\nb=3"'], { ignoreComma: true })[0]).toHaveLength(1);
});

test("a label of one's own arrives whole, as a label, as an annotation and in the JSON", () => {
  const samples = fc.sample(fc.tuple(descriptions, descriptions), { seed: 63, numRuns: 5000 });
  const cases = samples.map(([text, description]) => {
    // A line break would end the input's line. In the description, which is a stranger's, it stays.
    const own = text.replace(/[\r\n]/g, '').trim() || 'x';
    const inputs = {
      tags: 'x',
      labels: `own=${own}\nlast=1`,
      'annotation-levels': 'manifest,index',
    };
    const run = branch('main', { payload: { repository: { description: `a${description}` } } });
    return { own, ...imageValues(inputs, run) };
  });
  const read = (name) =>
    getLists(
      cases.map((values) => values[name]),
      { ignoreComma: true },
    );
  const [labels, annotations] = ['GITHUB_DOCKER_LABELS', 'GITHUB_DOCKER_ANNOTATIONS'].map(read);
  cases.forEach(({ own, GITHUB_DOCKER_JSON }, index) => {
    const json = JSON.parse(GITHUB_DOCKER_JSON);
    expect(Object.keys(json.labels).join().replaceAll(OCI, '')).toBe(
      'created,description,revision,title,version,own,last',
    );
    expect(json.labels.own).toBe(own);
    const pairs = Object.entries(json.labels).map((pair) => pair.join('='));
    expect(labels[index]).toEqual(pairs);
    expect(annotations[index]).toEqual(
      ['manifest', 'index'].flatMap((level) => pairs.map((pair) => `${level}:${pair}`)),
    );
    expect(json.annotations).toEqual(annotations[index]);
  });
});

/** Each ref is at a commit of its own. */
const commitOf = (ref) => createHash('sha1').update(ref).digest('hex');

function runFor(ref) {
  const env = { GITHUB_REPOSITORY: 'Acme/Web', GITHUB_SHA: commitOf(ref) };
  if (!ref.startsWith('pull/')) return { ref: `refs/${ref}`, payload: { repository }, env };
  const head = { ref: 'latest', sha: commitOf(ref), repo: { full_name: 'Mallory/Web' } };
  return {
    event: 'pull_request',
    ref: 'refs/pull/77/merge',
    payload: { repository, pull_request: { number: 77, head } },
    env: { ...env, GITHUB_SHA: commitOf('the test merge') },
  };
}

const HISTORY = `heads/main heads/fix-a heads/fix/a tags/v0.9.0 tags/v1.2.3 tags/v1.3.0 tags/2.0.0
  tags/v2.1.0-rc.1 tags/release-1.2.4 tags/chart-9.0.0 heads/latest heads/1 heads/1.2 pull/77
  heads/${'z'.repeat(200)} tags/v1.3.0`.split(/\s+/);

const EXPECTED = {
  main: 'heads/main',
  'fix-a': 'heads/fix-a',
  'fix-a-bd4be54f': 'heads/fix/a',
  'latest-a01107e2': 'heads/latest',
  '1-90ea91c5': 'heads/1',
  '1.2-a45d19ff': 'heads/1.2',
  [`${'z'.repeat(119)}-983a71da`]: `heads/${'z'.repeat(200)}`,
  'pr-77': 'pull/77',
  '0.9.0': 'tags/v0.9.0',
  '0.9': 'tags/v0.9.0',
  '1.2.3': 'tags/v1.2.3',
  '1.2.4': 'tags/release-1.2.4',
  '1.2': 'tags/release-1.2.4',
  '1.3.0': 'tags/v1.3.0',
  '1.3': 'tags/v1.3.0',
  '1': 'tags/v1.3.0',
  '2.0.0': 'tags/2.0.0',
  '2.0': 'tags/2.0.0',
  '2': 'tags/2.0.0',
  latest: 'tags/2.0.0',
  '2.1.0-rc.1': 'tags/v2.1.0-rc.1',
  'chart-9.0.0': 'tags/chart-9.0.0',
  ...Object.fromEntries(HISTORY.map((ref) => [`sha-${commitOf(ref).slice(0, 7)}`, ref])),
};

test('a whole history leaves the right image under every tag', () =>
  withRegistry(LOGIN, async ({ host, newClient, commitsIn, labelsOf }) => {
    const docker = newClient();
    await docker.login({ registry: host, ...LOGIN });
    const folder = dirname(newFile('FROM scratch\nCOPY commit /\n', 'Dockerfile'));
    for (const [index, ref] of HISTORY.entries()) {
      const tags = HISTORY.slice(0, index + 1).filter((one) => one.startsWith('tags/'));
      const api = await startApi(tagList(tags.map((tag) => tag.slice('tags/'.length))));
      const inputs = { images: `${host}/{owner}/{repo}` };
      const { outputs } = await published(withToken(api, { ...runFor(ref), inputs }));
      writeFileSync(join(folder, 'commit'), ref);
      await docker.buildAndPush(folder, {
        tags: outputs.docker_tags,
        labels: outputs.docker_labels,
      });
    }

    expect(await commitsIn('acme/web')).toEqual(EXPECTED);
    expect(await labelsOf('acme/web:latest')).toMatchObject({
      [`${OCI}created`]: expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/),
      [`${OCI}description`]: 'Fast,"small and safe, # really',
      [`${OCI}licenses`]: 'MIT',
      [`${OCI}revision`]: commitOf('tags/2.0.0'),
      [`${OCI}source`]: repository.html_url,
      [`${OCI}title`]: 'Web',
      [`${OCI}url`]: repository.html_url,
      [`${OCI}version`]: '2.0.0',
    });
    expect((await labelsOf('acme/web:pr-77'))[`${OCI}revision`]).toBe(commitOf('pull/77'));
  }));
