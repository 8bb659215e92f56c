import { planFor } from '../../../src/registry/plan';
import { readSettings } from '../../../src/settings/settings';

const read = (line, more = {}) => readSettings((name) => ({ 'release-tag': line, ...more })[name]);

test.each([
  ['v{next}', {}, undefined],
  ['release-{next}', {}, undefined],
  ['services/api/v{next}', {}, 'services/api'],
  ['api-v{next}\n- api-v{next}-rc.{counter} if=branch:next # candidates', {}, 'api'],
  ['@acme/ui@{next}', {}, '@acme/ui'],
  ['"api/v2.0.0"', {}, 'api'],
  ['dev/v{next}', { component: 'dev' }, 'dev'],
  ['app{next}', { component: 'app' }, 'app'],
])('%j with %j is of the component %j', (line, more, component) => {
  expect(read(line, more)).toMatchObject({ component, versionSource: 'history' });
});

test.each(['', ' \n', '# v{next}'])('%j is no release-tag', (line) => {
  expect(read(line)).toMatchObject({ releaseTags: [], versionSource: 'none' });
});

test.each([
  ['latest', {}, '"latest" is not a valid release'],
  ['v{counter}', {}, 'a git tag such as "v1" is not a valid release'],
  ['a..b/v{next}', {}, 'is not a valid release'],
  ['refs/tags/v{next}', {}, 'is not a valid release'],
  ['{date}/v{next}', {}, 'is not a valid release'],
  ['v{next}-rc', {}, 'could be made only once. Add a counter'],
  ['v{next}-{sha}', {}, '"{sha}" cannot be part of a release\'s git tag'],
  ["v{next|'1.0.0'}", {}, 'with no fallback'],
  ['v{date:YY.Q}', {}, 'is not a date format'],
  ['v{next}-rc.{counter:2}', {}, '{counter} does not take "2"'],
  ['v{next} max=10', {}, '"max=10" does not apply to a git tag'],
  [' if=true', {}, 'the line has no git tag'],
  ['v{next} v{next}-rc.{counter}', {}, 'Write release-tag: |'],
  ['v{next} if=pr', {}, 'the condition "pr" cannot choose a release'],
  ['v{next} if=branch:next,event:schedule', {}, 'write if=branch:next if=event:schedule.'],
  ['v{next} if=default,true', {}, 'write if=default if=true.'],
  ['v{next}\napi/v{next}', {}, 'line 2: a git tag such as "api/v1.2.3" is of another component'],
  ['v{next}', { component: 'api' }, 'as in api/v{next}, or leave the component input out'],
  ['v{next}', { 'version-from': 'tags' }, 'Leave out version-from.'],
])('%j with %j is an error on every run', (line, more, message) => {
  expect(() => planFor(read(line, more))).toThrow(message);
});

test.each([
  ['v{next}', 'v1.3.0 v1.3 v1.2.3.4', 'v1.3.0-rc.1 1.3.0 v1 api/v1.3.0 v1.3.0+b'],
  ['v{next}-rc.{counter}', 'v1.3.0-rc.12', 'v1.3.0 v1.3.0-beta.1 v1.3.0-rc'],
  ['v{date:YY.MM}.{counter:0}', 'v26.7.0 v26.12.3 v9.1.0', 'v26.07.0 v26.13.0 v2026.7.0 v26.7'],
  ['v{next}-n{date:MMDD}', 'v1.0.0-n0105', 'v1.0.0-n105'],
  ['v2.0.0', 'v2.0.0', 'v2.0.1 v2x0x0'],
])('%s fits %s, and not %s', (line, fitting, others) => {
  const { fits } = read(line).releaseTags[0].pattern;
  expect(`${fitting} ${others}`.split(' ').filter(fits).join(' ')).toBe(fitting);
});
