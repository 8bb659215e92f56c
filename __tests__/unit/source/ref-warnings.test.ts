import { readSettings } from '../../../src/settings/settings';
import { sourceRefWarnings } from '../../../src/source/ref-warnings';
import { contextOf } from '../../helpers/source';

function warningsFor(typed, own = 'main') {
  const settings = readSettings((name) => ({ 'source-ref': typed })[name]);
  return sourceRefWarnings(contextOf('push', {}, { GITHUB_REF: `refs/heads/${own}` }), settings);
}

test.each([
  [
    'v1.2.3',
    'is assumed to be a branch. If it is a git tag, write refs/tags/v1.2.3. If it is a branch, put refs/heads/',
  ],
  ['20.2', 'write refs/tags/20.2.'],
  ['tags/xy', 'write refs/tags/xy.'],
  ['origin/xy', 'For the branch "xy", write only that.'],
  ['heads/x', 'For the branch "x"'],
  ['ec26c3e', 'For a commit, pass the source-sha input.'],
  ['#77', 'For a pull request, pass the source-pr input.'],
  ['main\u00a0', 'invisible character U+00A0'],
  ['\ufeffmain', 'invisible character U+FEFF'],
  ['\u200emain', 'invisible character U+200E'],
  ['refs/heads/main\u200e', 'invisible character U+200E'],
])('%j gets a warning', (typed, message) => {
  expect(warningsFor(typed)).toEqual([expect.stringContaining(message)]);
});

test.each([
  '',
  ...'feat/x 1.2.x release/1.2 my/tags/x my/origin/x defaced ec26c3 ec26c3e-x x-ec26c3e'.split(' '),
  ...'#77-fix fix#77 refs/heads/v1.2.3 refs/tags/v1.2.3 👩‍💻'.split(' '),
])('%j gets none', (typed) => {
  expect(warningsFor(typed)).toEqual([]);
});

test("the event's own source gets none", () => {
  expect(warningsFor('v1.2.3', 'v1.2.3')).toEqual([]);
});
