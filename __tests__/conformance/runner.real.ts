// GitHub's own runner runs the docs' workflows, with the archive of the last commit as the action.
import { symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringify } from 'yaml';
import { EXAMPLES, read } from '../helpers/docs';
import { newFile } from '../helpers/process';
import { newRunnerWorld } from './helpers/runner';

const OURS = { id: 'slug', uses: 'owner/slug-action@v1' };
const TOKEN = { token: '${{ github.token }}' };
const workflowOf = (steps, job = {}) =>
  stringify({
    on: ['push', 'pull_request', 'delete'],
    jobs: { job: { 'runs-on': 'ubuntu-latest', ...job, steps } },
  });
const example = (name) => EXAMPLES.find((one) => one.name === name).content;

beforeAll(async () => {
  const { hub, run } = await newRunnerWorld();
  const steps = [
    { run: 'echo \'::warning::seen\'; echo A=1 >> "$GITHUB_ENV"; exit 3' },
    { run: 'true' },
  ];
  expect(await run(workflowOf(steps), hub.push('main'))).toMatchObject({
    conclusion: 'failed',
    annotations: ['seen', expect.stringContaining('exit code 3')],
    env: { A: '1' },
    steps: { step1: { outcome: 'skipped' } },
  });
});

describe.each([20, 24])("the README's snippets on Node %i", (node) => {
  const afterRelease = (hub, ...messages) => {
    hub.release('v1.2.3', hub.commit('Start').sha);
    return messages.map((message) => hub.commit(message)).at(-1);
  };
  /** What a snippet reads, a run, and the value that the README states. `ab1cd3e` stands for the commit. */
  const STATED = [
    ['GITHUB_SOURCE_REF_SLUG', (hub) => hub.push('feat/New_Login'), 'feat-new_login'],
    ['GITHUB_RELEASE_TAG', (hub) => afterRelease(hub, 'feat: a'), 'v1.3.0'],
    [
      'GITHUB_DOCKER_TAGS',
      (hub) => hub.tag('v1.2.3'),
      '1.2.3`, `1.2`, `1`, `latest`, `sha-ab1cd3e',
    ],
    ['APP', (hub) => hub.push('fix/a'), 'fix-a-bd4be54f'],
  ];
  const tools = dirname(newFile('#!/bin/sh\necho "$@"', 'docker', 0o755));
  for (const name of ['kubectl', 'gh']) symlinkSync('docker', join(tools, name));

  test.each(EXAMPLES.filter(({ page }) => page === 'README.md'))(
    'snippet %#',
    async ({ content }) => {
      const [variable, eventOf, stated] = STATED.find(([name]) => content.includes(name));
      expect(read('README.md')).toContain(`\`${stated}`);
      const { hub, run } = await newRunnerWorld();
      const event = eventOf(hub);
      const { shell, steps, ...job } = await run(content, event, { node, tools });
      expect(job).toMatchObject({ conclusion: 'succeeded', annotations: [] });
      expect(Object.values(steps).filter(({ outcome }) => outcome !== 'success')).toEqual([]);
      expect(shell[variable].replaceAll('ghcr.io/acme/web:', '').replaceAll('\n', '`, `')).toBe(
        stated.replace('ab1cd3e', event.sha.slice(0, 7)),
      );
    },
  );
});

describe('the drop-in promise', () => {
  test.each([
    ['a push', (hub) => hub.push('feat/New_Login')],
    ['a pull request', (hub) => hub.propose(7, 'feat/New_Login')],
    ['a deletion', (hub) => hub.push('feat/New_Login') && hub.remove('feat/New_Login')],
  ])('on %s, every variable and output reaches later steps and jobs', async (_, eventOf) => {
    const { hub, runOnBoth } = await newRunnerWorld();
    const later = {
      run: 'test "$GITHUB_SOURCE_REF_SLUG $A $B" = "feat-new_login feat-new_login feat-new_login"',
      env: {
        A: '${{ env.GITHUB_SOURCE_REF_SLUG }}',
        B: '${{ steps.slug.outputs.source_ref_slug }}',
      },
    };
    const outputs = {
      slug: '${{ steps.slug.outputs.source_ref_slug_url }}',
      empty: '${{ steps.slug.outputs.tag_version }}',
    };
    const job = await runOnBoth(
      workflowOf([{ ...OURS, with: { summary: true } }, later], { outputs }),
      eventOf(hub),
    );
    expect(job).toMatchObject({
      conclusion: 'succeeded',
      annotations: [],
      outputs: { slug: 'feat-new-login' },
    });
    expect(job.summary).toContain('GITHUB_REF_SLUG');
  });

  test('prefix, publish-env: false, and several steps in one job', async () => {
    const { hub, runOnBoth } = await newRunnerWorld();
    const releasing = (id, line) => ({
      ...OURS,
      id,
      with: { ...TOKEN, 'release-tag': line, 'publish-env': false },
    });
    const steps = [
      { ...OURS, with: { prefix: 'CI_', names: 'APP = k8s-name app-{ref}' } },
      {
        ...OURS,
        id: 'second',
        with: { 'publish-env': false, names: 'HOST = dns-label {env.CI_APP}-x' },
      },
      releasing('api', 'api/v{next}'),
      releasing('web', 'web/v{next}'),
      {
        run: 'grep api/v0.0.1 "$API" && grep web/v0.0.1 "$WEB"',
        env: {
          API: '${{ steps.api.outputs.release_notes_file }}',
          WEB: '${{ steps.web.outputs.release_notes_file }}',
        },
      },
    ];
    const job = await runOnBoth(workflowOf(steps), hub.commit('feat: a'));
    expect(job).toMatchObject({
      conclusion: 'succeeded',
      annotations: [],
      env: { CI_GITHUB_REF_SLUG: 'main' },
      steps: { second: { outputs: { host: 'app-main-x' } } },
    });
    expect(Object.keys(job.env).filter((name) => !name.startsWith('CI_'))).toEqual([]);
  });

  test('the composite action', async () => {
    const { hub, runOnBoth } = await newRunnerWorld();
    const files = { '.github/actions/names/action.yml': example('Composite') };
    const steps = [{ uses: 'actions/checkout@v7' }, { uses: './.github/actions/names' }];
    const job = await runOnBoth(workflowOf(steps), hub.commit('a', { branch: 'fix/a', files }));
    expect(job).toMatchObject({
      conclusion: 'succeeded',
      annotations: [],
      shell: { APP: 'fix-a-bd4be54f' },
    });
  });
});

test("the release workflow's life, with the real gh", async () => {
  const { hub, runOnBoth, releases, services } = await newRunnerWorld();
  const publish = async (event, failing?) =>
    (await runOnBoth(example('Release and publish'), event, { failing })).env;
  hub.release('v1.2.2', hub.commit('Start').sha);
  const first = hub.commit('fix: round prices');
  await runOnBoth(example('Release'), first);
  const backport = hub.commit('fix: old', { branch: '1.2.x' });

  const feature = hub.commit('feat: add a cart');
  await publish(feature, 'npm publish');
  expect([releases.length, services.versions]).toEqual([2, {}]);
  expect((await publish(feature)).GITHUB_DOCKER_TAGS.match(/(?<=:).*/g).slice(0, 5)).toEqual([
    '1.3.0',
    '1.3',
    '1',
    'latest',
    'main',
  ]);
  expect((await publish(hub.commit('docs: explain'))).GITHUB_RELEASE_TAG).toBe('');
  const candidate = hub.commit('feat: search', { branch: 'next' });
  await publish(candidate);
  await publish(backport);

  const made = (tag_name, { sha }, make_latest, prerelease = false) => ({
    tag_name,
    target_commitish: sha,
    make_latest,
    prerelease,
  });
  expect(releases).toMatchObject([
    {
      ...made('v1.2.3', first, 'true'),
      body: expect.stringContaining('### Fixes\n\n- round prices'),
    },
    made('v1.3.0', feature, 'true'),
    made('v1.4.0-rc.1', candidate, 'false', true),
    made('v1.2.4', backport, 'false'),
  ]);
  expect(services.distTags).toEqual({ latest: '1.3.0', rc: '1.4.0-rc.1', 'latest-1.2': '1.2.4' });
});

describe('text stays text', () => {
  const COMMANDS =
    '::error::a ##[error]b ${{ github.token }} "c" \'d\' $(exit 1) größe 修复 %0A::error::e';

  test.each(['a"b\'c${{1}}$(exit)`x`', '修复/größe🐛', '##%0A%25'])(
    'the branch %s',
    async (branch) => {
      const { hub, runOnBoth } = await newRunnerWorld();
      const inputs = { names: 'APP = k8s-name {ref}', tags: '{ref}', summary: true };
      const job = await runOnBoth(
        workflowOf([{ ...OURS, with: inputs }]),
        hub.propose(1, branch, { inFork: true }),
      );
      expect(job).toMatchObject({
        conclusion: 'succeeded',
        annotations: [],
        shell: { GITHUB_SOURCE_REF: branch },
      });
    },
  );

  test('a ref that git would refuse, and commit messages, also in the debug log', async () => {
    const { hub, runOnBoth } = await newRunnerWorld();
    const ofRef = await runOnBoth(
      workflowOf([OURS]),
      hub.propose(1, `${COMMANDS}\n::error::f\nA=1`, { inFork: true }),
    );
    const event = hub.commit(
      `feat: ${COMMANDS}\n\nBREAKING CHANGE: x\n::error::f\n::set-output name=a::b\nEOF\nA=1`,
    );
    const inputs = { ...TOKEN, 'release-tag': 'v{next}', 'version-bump': 'commits' };
    const steps = [
      { ...OURS, with: inputs, env: { RUNNER_DEBUG: '1' } },
      { run: 'cat "$GITHUB_RELEASE_NOTES_FILE"' },
    ];
    const ofCommit = await runOnBoth(workflowOf(steps), event);
    for (const job of [ofRef, ofCommit]) {
      expect(job).toMatchObject({ conclusion: 'succeeded', annotations: [] });
      expect(Object.keys(job.env).filter((name) => !name.startsWith('GITHUB_'))).toEqual([]);
    }
    expect([
      ofCommit.log.includes('How each name was made'),
      ofCommit.env.GITHUB_RELEASE_TAG,
    ]).toEqual([true, 'v0.1.0']);
  });

  test.each([{ names: 'A = ##[error]x ::error::y' }, { ...TOKEN, 'release-tag': 'v0.0.1' }])(
    'the bad input %j gives one annotation, and sets nothing',
    async (inputs) => {
      const { hub, runOnBoth } = await newRunnerWorld();
      hub.release('v1.0.0', hub.commit('Start').sha);
      const job = await runOnBoth(workflowOf([{ ...OURS, with: inputs }]), hub.commit('fix: a'));
      expect([job.conclusion, job.annotations, job.env, job.steps.slug.outputs]).toEqual([
        'failed',
        [expect.stringMatching(/^Input /)],
        {},
        {},
      ]);
    },
  );
});
