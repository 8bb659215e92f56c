// Compares pasted inputs with the image tags that docker/metadata-action printed.
import { pullRequestFrom, pushOf, SHA } from './events';
import { stepOf } from './step';

const pullRequest = pullRequestFrom('feat/New_Login');
Object.assign(pullRequest.payload.pull_request, { number: 77 }).head.sha = SHA;

function runCalled(name) {
  const [kind, ref] = name.split(' ');
  if (kind === 'pull') return pullRequest;
  if (kind === 'schedule') return { ...pushOf('refs/heads/main'), event: 'schedule' };
  return pushOf(`refs/${kind === 'tag' ? 'tags' : 'heads'}/${ref}`);
}

/** `words` are those that came with the inputs, and name the exceptions. */
export function expectTheirTags(theirs, { token, ...inputs }, words) {
  const named = inputs['source-ref']?.replace('refs/tags/', '');
  for (const [name, tags] of Object.entries(theirs)) {
    const { outputs, warnings } = stepOf({
      ...runCalled(name),
      inputs: { ...inputs, 'short-length': '7' },
      tags: token && ['v1.2.3', 'v2.0.0-rc.1', 'demo', named ?? 'v0.1.0'],
    });
    const isExcepted =
      !named && words.includes('only the highest stable release') && /^tag (demo|.*-rc)/.test(name);
    const expected = tags.filter((tag) => !(isExcepted && tag === 'latest'));
    const ours = outputs.docker_tags.split('\n').filter(Boolean);
    expect([name, ours.map((one) => one.replace('app:', '')), warnings]).toEqual([
      name,
      expected,
      [],
    ]);
  }
}
