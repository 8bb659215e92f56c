import { readSettings } from '../../../src/settings/settings';

const COMMITS = { 'version-from': 'history', 'version-bump': 'commits' };
const read = (rules, inputs = COMMITS) =>
  readSettings((name) => ({ ...inputs, 'version-rules': rules })[name]);
const ownRules = (text) =>
  read(text)
    .versionRules.slice(0, -read('').versionRules.length)
    .map(({ level, word, isOnlyBeforeOne }) => `${level} ${word}${isOnlyBeforeOne ? ' 0.x' : ''}`);

test.each([
  ['minor = feature, #minor', ['minor feature', 'minor #minor']],
  ['  - Minor: "Feature" # ours\r\n\r\n# major = a\n', ['minor feature']],
  ['patch=feat,!  if=0.x', ['patch feat 0.x', 'patch ! 0.x']],
  ['patch = feat, if = 0.X', ['patch feat 0.x']],
  [
    'none = [skip release], [release=no], *',
    ['none [skip release]', 'none [release=no]', 'none *'],
  ],
  ['major = +semver: major', ['major +semver: major']],
])('%j is read', (text, rules) => expect(ownRules(text)).toEqual(rules));

test.each([
  [
    'minor =',
    'a word is missing. YAML takes " #minor" in a one-line value for a comment, so write version-rules: |',
  ],
  ['minor = feature,', 'a word is missing'],
  ['feature', 'cannot read "feature". Write LEVEL = WORD, WORD'],
  ['feat = minor', 'unknown level "feat". The levels are major, minor, patch, none. Write LEVEL'],
  ['minro = feat', 'Did you mean "minor"?'],
  ['minor = #a patch = #b', 'two rules are on one line. Write version-rules: |'],
  ['minor = feat if=1.x', 'The only condition is if=0.x, at the end of the line.'],
  ['minor = #a if=0.x, b', '"#a if=0.x" is not a marker. The only condition'],
  ['major = BREAKING CHANGE', 'write ! as a word of its own'],
  ['major = feat!', 'write ! as a word of its own'],
  ['minor = feat:', '"feat:" is not a type. Write the type alone'],
  ['minor = feat(ui)', 'Write the type alone'],
  ['minor = feat feature', 'Put a comma between two words.'],
  ['minor = #a #b', 'Put a comma between two words.'],
  ['none = [skip, release]', '"[skip" is not a marker. Close its bracket.'],
  ['minor = ^feat.*', 'Write a type such as feat'],
  ['minor = +', 'Write a type such as feat'],
])('%j is an error', (text, message) => {
  expect(() => read(`\npatch = docs\n${text}`)).toThrow(/^Input version-rules, line 3: /);
  expect(() => read(text)).toThrow(message);
});

test('rules need version-bump: commits, which cannot go with a file', () => {
  expect(() => read('patch = *', { 'version-from': 'history' })).toThrow(
    'Set version-bump to commits',
  );
  expect(() => read('', { ...COMMITS, 'version-file': 'VERSION' })).toThrow(
    'Input version-bump: the next version cannot come from both the commits and version-file.',
  );
});
