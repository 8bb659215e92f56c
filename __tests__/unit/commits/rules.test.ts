import { parseMessage } from '../../../src/commits/parse';
import { readRules } from '../../../src/settings/version-rules';
import { WORKFLOW_WORDING } from '../../../src/support/wording';
import { levelReader } from '../../../src/commits/rules';

const levelOf = (rules, message, major = '1') =>
  levelReader(readRules(rules, WORKFLOW_WORDING), major)(parseMessage(message));

test.each([
  ['fix: a', 'patch'],
  ['perf(db): a', 'patch'],
  ['revert: a', 'patch'],
  ['Revert "feat!: a"', 'patch'],
  ['Revert the change', 'none'],
  ['Reapply "feat: a"', 'minor'],
  ['Reapply "fix!: a" (#7)', 'major'],
  ['Reapply "Update the docs"', 'none'],
  ['Revert "Revert "feat: a""', 'minor'],
  ['Revert "Revert "Update the docs""', 'patch'],
  ['Revert "Reapply "feat: a""', 'patch'],
  ['Revert "Revert "Revert "feat: a"""', 'patch'],
  ['\ufefffeat: a', 'minor'],
  [' feat: a', 'minor'],
  ['Feat(ui): b', 'minor'],
  ['docs: a', 'none'],
  ['feature: b', 'none'],
  ['feat:c', 'none'],
  ['a\nfeat: b', 'none'],
  ['', 'none'],
  ['fix(ui)!: a', 'major'],
  ['a11y!: a', 'major'],
  ['deps-dev(ui)!: a', 'major'],
  ['Merge\r\n\r\nBREAKING-CHANGE: a', 'major'],
  ['fix: no BREAKING CHANGE: a', 'patch'],
  ['fix: a\n\nbreaking change: b', 'patch'],
  ['fix: a\n\nBREAKING CHANGE #12 was reverted', 'patch'],
])('by the built-in rules, %j asks for %s', (message, level) => {
  expect(levelOf('', message)).toBe(level);
});

test.each([
  ['', 'fix!: a', 'minor', 'major'],
  ['major = !', 'fix!: a', 'major', 'major'],
  ['patch = feat if=0.x', 'feat: a', 'patch', 'minor'],
  ['none = docs if=0.x\npatch = *', 'docs: a', 'none', 'patch'],
])('with %j, %j asks for %s before 1.0 and %s after it', (rules, message, before, after) => {
  expect([levelOf(rules, message, '0'), levelOf(rules, message, '1')]).toEqual([before, after]);
});

test.each([
  ['minor = Feature, #minor', 'FEATURE: a', 'minor'],
  ['minor = feature, #minor', 'fix: a\n\nSee #MINOR.', 'minor'],
  ['patch = #patch', 'feat: a #patch', 'minor'],
  ['patch = #patch', '#patches page#patch #patch-notes #patch_1 #patché', 'none'],
  ['patch = #patch', '#patches (#patch)', 'patch'],
  ['patch = #patch', '#patch - a', 'patch'],
  ['major = +semver: major', 'a +semver: major', 'major'],
  ['major = #major', 'See https://example.com/#major', 'none'],
  ['major = #major', 'See [it](www.example.com/?a=#major).', 'none'],
  ['major = #major', 'See https://example.com/ #major', 'major'],
  ['major = #major', '#major https://example.com/#major', 'major'],
  ['none = [skip release]', 'feat: https://example.com[skip release]', 'none'],
  ['major = #a.*', 'a #abc', 'none'],
  ['minor = [minor]', 'a[minor]b', 'minor'],
  ['none = [skip release]', 'feat!: a [skip release]', 'none'],
  ['none = [skip release]\nmajor = #major', '#major [skip release]', 'none'],
  ['none = fix', 'fix: a', 'none'],
  ['none = fix', 'fix!: a', 'major'],
  ['none = !', 'fix!: a', 'patch'],
  ['patch = docs\nminor = docs', 'docs: a', 'patch'],
  ['patch = docs', 'fix the docs', 'none'],
  ['patch = *', 'Update the README', 'patch'],
  ['patch = *', 'feat: a', 'minor'],
  ['minor = *', 'fix: a', 'patch'],
  ['patch = *\nnone = docs', 'docs: a', 'none'],
])('with %j, %j asks for %s', (rules, message, level) => {
  expect(levelOf(rules, message)).toBe(level);
});
