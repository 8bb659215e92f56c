// Pastes the block from our error, and compares the image tags with what docker/metadata-action printed.
import { parse } from 'yaml';
import { steps } from '../../../fixtures/metadata-action.json';
import { pullRequestFrom, pushOf, SHA } from '../../../helpers/events';
import { errorOf, stepOf } from '../../../helpers/step';

const pullRequest = pullRequestFrom('feat/New_Login');
Object.assign(pullRequest.payload.pull_request, { number: 77 }).head.sha = SHA;

function runCalled(name) {
  const [kind, ref] = name.split(' ');
  if (kind === 'pull') return pullRequest;
  if (kind === 'schedule') return { ...pushOf('refs/heads/main'), event: 'schedule' };
  return pushOf(`refs/${kind === 'tag' ? 'tags' : 'heads'}/${ref}`);
}

function errorFor(inputs) {
  const [words, ...block] = errorOf({ inputs }).split('\n');
  return { words, pasted: parse(block.join('\n')) };
}

test.each(steps.map((step) => [step.with, step.tags]))('%j', (given, theirs) => {
  const { words, pasted } = errorFor(given);
  const { token, ...inputs } = pasted;
  for (const [name, tags] of Object.entries(theirs)) {
    const run = { ...runCalled(name), inputs: { ...inputs, 'short-length': '7' } };
    const { outputs, warnings } = stepOf({
      ...run,
      tags: token && ['v1.2.3', 'v2.0.0-rc.1', 'demo'],
    });
    const isExcepted =
      words.includes('only the highest stable release') && /^tag (demo|.*-rc)/.test(name);
    const expected = tags.filter((tag) => !(isExcepted && tag === 'latest'));
    expect([name, outputs.docker_tags.split('\n').filter(Boolean), warnings]).toEqual([
      name,
      expected,
      [],
    ]);
  }
});

test.each([
  ['type=sha', []],
  ['type=ref,event=branch', ['gets a hash']],
  ['type=semver,pattern={{major}}', ['only the highest', 'no image tag 0']],
  ['type=sha\ntype=match,pattern=(.*)', ['only the highest', 'as a comment']],
])('the error for %j names only the exceptions that apply', (tags, named) => {
  const { words } = errorFor({ tags });
  expect(
    ['only the highest', 'gets a hash', 'no image tag 0', 'as a comment'].filter((text) =>
      words.includes(text),
    ),
  ).toEqual(named);
});

test('flavor alone gives the default lines of that action, and a line of images is translated too', () => {
  const { words, pasted } = errorFor({
    images: 'name=a/b,enable=true\nc',
    flavor: 'suffix=-3.10,onlatest=true',
  });
  expect(words).toMatch(/^Input images, line 1: .* Remove flavor, and use these inputs:$/);
  expect(pasted).toEqual({
    tags: 'nightly if=event:schedule\n{ref} if=branch\n{ref} if=tag\npr-{pr}\nlatest if=highest\n',
    images: 'a/b if=true\nc\n',
    variant: '3.10',
    token: '${{ github.token }}',
  });
});
