import { branch, historyAfter } from '../../../scripts/examples/runs';
import { evaluated } from '../../helpers/messages';

const HISTORY = { 'version-from': 'history' };

function labelOf(value, inputs = {}, key = 'a') {
  const run = branch('feat/X', { history: historyAfter('v1.2.3', 3), env: { STAGE: 'eu' } });
  const { values, warnings } = evaluated({ tags: 'x', labels: `${key}=${value}`, ...inputs }, run);
  return [JSON.parse(values.GITHUB_DOCKER_JSON).labels[key], ...warnings];
}

test.each([
  ['{build}', '1.2.4-0.3.gab1cd3e', HISTORY],
  ['{ref}', 'feat/X', {}],
  ['{commit_date:YYYY-MM-DD}', '2025-12-31', {}],
  ["{release|'none'}", 'none', {}],
  ['{release}', undefined, {}],
  ...['{"ref": 1}', '{}', '{unknown}', '{ref', 'ref', "{'a'}"].map((text) => [text, text, {}]),
])('%s gives %s', (value, label, inputs) => expect(labelOf(value, inputs)).toEqual([label]));

test.each([
  ['{build}', '1.2.4-0.3.gab1cd3e'],
  ['{release}', undefined],
])('%s replaces a built-in label with %s', (value, label) => {
  expect(labelOf(value, HISTORY, 'org.opencontainers.image.version')).toEqual([label]);
});

test.each([
  ['v{ref}', '{ref} stays text. For its value, make it the whole value of the label.'],
  ['{a} {ref}{sha}', '{ref} stays text. For its value, make it the whole value of the label.'],
  [
    '{env.STAGE}',
    '{env.STAGE} stays text. A label never reads a variable, so write ${{ env.STAGE }}.',
  ],
  [
    '{pr|env.STAGE}',
    '{pr|env.STAGE} stays text. A label never reads a variable, so write ${{ env.STAGE }}.',
  ],
])('%s stays text, with a warning', (value, warning) => {
  expect(labelOf(value)).toEqual([value, `Input labels, line 1: ${warning}`]);
});

test('a version that the step does not have is no error, since a stranger may have typed it', () => {
  expect(labelOf('{build}')).toEqual([
    undefined,
    expect.stringMatching(
      /left out, because \{build\} needs the git history. Set version-from to history/,
    ),
  ]);
});
