// Every empty value says why, and each remedy gives the value.
import examples from '@octokit/webhooks-examples';
import { branch, pullRequest, SHA, tag } from '../../../scripts/examples/runs';
import { emptyValues } from '../../../src/registry/results';
import { graph, runAt } from '../../helpers/graph';
import { evaluated } from '../../helpers/messages';
import { afterPush, deletion, event } from '../../helpers/runs';

const PLACEHOLDERS =
  'ref pr id base ticket sha release component major patch channel version current next build bump counter commits variant commit_date env.STAGE';
const ALL = {
  names: [
    ...PLACEHOLDERS.split(' ').map((word, index) => `N${index} = filename {${word}} optional`),
    'ONLY_IF = filename a if=false',
  ].join('\n'),
  variables: 'STAGE',
  images: 'a',
  tags: '{release}\n{pr}',
  'version-from': 'history',
};

/** A history that has whichever commit the payload names. */
function historyFor(payload) {
  const ids = new Set([SHA, ...(JSON.stringify(payload).match(/\b[\da-f]{40}\b/g) ?? [])]);
  const commits = [...ids].map((sha) => ({ sha, parents: [], message: 'fix: a', date: 0 }));
  return { commits, branches: { master: SHA } };
}

test('on every real payload, each empty value has a reason', () => {
  const sentences = new Set();
  for (const { name, examples: payloads } of examples) {
    const inputsFor = [{}, ALL, { ...ALL, 'release-tag': 'v{next}' }];
    for (const [payload, inputs] of payloads.flatMap((one) => inputsFor.map((all) => [one, all]))) {
      // A comment's payload has no commit, and the library looks none up.
      if (name === 'issue_comment' && payload.issue.pull_request && inputs.names) continue;
      const { results } = evaluated(inputs, event(name, payload, { history: historyFor(payload) }));
      expect(
        results.filter(({ value, whyEmpty }) => !value !== Boolean(whyEmpty?.because)),
      ).toEqual([]);
      for (const { sentence } of emptyValues(results)) {
        sentences.add(sentence.replace(/"[^"]*"/g, '"…"'));
      }
    }
  }
  expect(sentences.size).toBeGreaterThan(30);
  expect([...sentences].filter((one) => /undefined|no value| {2}|[:,] ?\.|\.\./.test(one))).toEqual(
    [],
  );
});

const COMMENT = event('issue_comment', { issue: { number: 77, pull_request: {} } });
const STATUS = event('status', {});
const HISTORY = graph('a b', 'heads/main=b heads/1.2=b tags/v1.2.3.4=a');
const line = (template, more = {}) => ({ names: `A = filename ${template} optional`, ...more });

// In each row, the last value is the change that the remedy describes: inputs, another run, or another variable.
// prettier-ignore
test.each([
  ['GITHUB_HEAD_REF', branch('a'), {}, 'GitHub sets it only on pull_request and pull_request_target events. To get a value, use GITHUB_SOURCE_REF.', {}],
  ['GITHUB_BASE_REF', { ...pullRequest('a'), eventName: 'pull_request_review' }, {}, 'use GITHUB_SOURCE_BASE_REF.', {}],
  ['GITHUB_EVENT_REF', pullRequest('a'), {}, 'the payload of a "pull_request" event has no ref. To get a value, use GITHUB_SOURCE_REF.', {}],
  ['GITHUB_EVENT_PULL_REQUEST_HEAD_SHA', branch('a'), {}, 'use GITHUB_SOURCE_SHA.', {}],
  ['GITHUB_SOURCE_REF_GITLAB_SLUG', branch('修复'), {}, '"修复" has no ASCII letter or digit to make a slug of. To get a value, use GITHUB_SOURCE_DNS_LABEL.', {}],
  ['GITHUB_REF_SLUG', branch('修复'), {}, 'use GITHUB_SOURCE_DNS_LABEL.', {}],
  ['tag_version', tag('1.2.3'), {}, 'use GITHUB_SOURCE_RELEASE.', {}],
  ['pr_number', COMMENT, {}, 'use GITHUB_SOURCE_PR_NUMBER.', {}],
  ['GITHUB_REPOSITORY', branch('a', { repository: '' }), {}, 'set GITHUB_REPOSITORY or --repository.', { run: branch('a') }],
  ['GITHUB_SOURCE_REF', STATUS, {}, 'set inputs["source-ref"]', { inputs: { 'source-ref': 'a' } }],
  ['GITHUB_SOURCE_IS_FORK', STATUS, {}, 'set inputs["source-ref"]', { inputs: { 'source-ref': 'a' } }],
  ['GITHUB_SOURCE_PR_NUMBER', STATUS, {}, 'To name one, set inputs["source-pr"]', { inputs: { 'source-pr': '7' } }],
  ['GITHUB_SOURCE_REF_TYPE', afterPush('a'), {}, 'as refs/heads/NAME or refs/tags/NAME.', { inputs: { 'source-ref': 'refs/heads/a' } }],
  ['GITHUB_SOURCE_SHA', branch('a'), { 'source-ref': 'b' }, 'set inputs["source-sha"].', { inputs: { 'source-sha': SHA } }],
  ['GITHUB_SOURCE_RELEASE', afterPush('v1.2.3'), {}, 'as refs/tags/NAME.', { inputs: { 'source-ref': 'refs/tags/v1.2.3' } }],
  ['GITHUB_SOURCE_RELEASE', tag('v1'), {}, '"v1" has no version of two to four numbers. To get a value, push a git tag such as v1.2.3.', {}],
  ['GITHUB_SOURCE_RELEASE_COMPONENT', branch('a'), {}, 'push a git tag such as api/v1.2.3.', {}],
  ['GITHUB_SOURCE_RELEASE_PRERELEASE', pullRequest('a'), {}, 'push a git tag such as v1.2.3-rc.1.', {}],
  ['GITHUB_CURRENT_VERSION', afterPush('1.2', { head_sha: HISTORY.branches.main }, { history: HISTORY }), { 'version-from': 'history' }, 'as refs/heads/NAME', { inputs: { 'source-ref': 'refs/heads/1.2' } }],
  ['GITHUB_BUILD_VERSION', runAt('main@b', HISTORY), { 'version-from': 'history' }, 'use {build} in a line of names for another target, such as pep440.', { inputs: { names: 'A = pep440 {build}' }, variable: 'A' }],
  ['STAGE', branch('a'), { variables: 'STAGE' }, 'set STAGE (in that letter case).', { run: branch('a', { env: { STAGE: 'a' } }) }],
  ['A', branch('a'), line('{variant}'), 'set inputs["variant"].', { inputs: { variant: 'a' } }],
  ['A', branch('a'), line('{channel}'), 'push a git tag such as v1.2.3-rc.1.', {}],
  ['A', tag('1.2.3'), line('{version}'), 'use {release}.', { inputs: line('{release}') }],
  ['A', branch('a'), line('{next}'), 'set run.version.', { run: branch('a', { version: '1.2.3' }) }],
  ['A', branch('a', { version: '1.2.3' }), line('{major}'), 'use {current}', { inputs: line('{current}') }],
  ['A', branch('a', { sha: 'ab1cd3e' }), line('{sha:12}'), 'set inputs["source-sha"] in full.', { inputs: { 'source-sha': SHA } }],
  ['GITHUB_DOCKER_TAGS', branch('a'), { tags: '{release}\nedge if=default' }, '; if=default is false). To get a value, push a git tag such as v1.2.3.', {}],
])('the remedy for %s works (%#)', (name, run, inputs, words, change) => {
  const { sentence } = emptyValues(evaluated(inputs, run).results).find(({ label }) => label.split(',')[0] === name);
  expect(sentence).toContain(words);
  const [, variable = change.variable ?? name] = /use (GITHUB_\w+)/.exec(sentence) ?? [];
  const [, pushed] = /push a git tag such as (\S+)\.$/.exec(sentence) ?? [];
  const { values } = evaluated({ ...inputs, ...change.inputs }, pushed ? tag(pushed) : (change.run ?? run));
  expect(values[variable]).toMatch(/./);
});

test.each([
  ['GITHUB_SOURCE_SHA', deletion('a'), {}, 'a deletion has no commit.'],
  ['GITHUB_SOURCE_PR_NUMBER', tag('a'), {}, 'a git tag has no pull request.'],
  ['GITHUB_SOURCE_RELEASE_PATCH', tag('v1.2'), {}, 'the git tag "v1.2" has only two numbers.'],
  [
    'A',
    tag('v1.2.3-rc.1'),
    line('{major}'),
    '{major} is empty, since the release "1.2.3-rc.1" is a prerelease.',
  ],
  [
    'A',
    branch('a'),
    line('{ticket}'),
    '{ticket} is empty, since "a" has no issue key such as ABC-123.',
  ],
  [
    'A',
    branch('a'),
    { names: 'A = filename a if=pr\nA = filename b if=tag' },
    'if=pr is false; if=tag is false.',
  ],
])('%s has no remedy where none would help (%#)', (name, run, inputs, words) => {
  expect(emptyValues(evaluated(inputs, run).results)).toContainEqual({
    label: name,
    sentence: `is empty: ${words}`,
  });
});
