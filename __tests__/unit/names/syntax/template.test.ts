import { runOf } from '../../../../scripts/examples/runs';
import { nameFor } from '../../../../src/library';

test.each([
  ['dns-label {pr|‘dev’}', 'dev'],
  ['dns-label {pr|“dev”}', 'dev'],
  ['filename a$b', 'a$b'],
  ['dns-label abc max=3 hash=changed', 'abc'],
  ["dns-label {ref} strip=ma'in", 'main'],
])('%s', (line, name) => {
  expect(nameFor(line, runOf())).toBe(name);
});

test.each([
  ['dns-label web-${STAGE_2}', 'For $STAGE_2, write {env.STAGE_2}.'],
  ['dns-label {ref}.a1.example', /"\.".* Leave the domain out/],
  ['dns-label web.a1.example', /"\.".* Leave the domain out/],
  ['dns-label a_b.example.com:80', /in the template\.$/],
  ['dns-label a~', 'does not allow "~". Use'],
  ['dns-label {ref} punctuation=-_', '"punctuation=-_" is not valid'],
  ['dns-label {ref} optional=maybe', 'Write optional, with no value.'],
  ['dns-label max =20', 'no template follows the target'],
  [
    `dns-label ${'a'.repeat(54)}{ref} max=60`,
    'needs 63 characters, with 8 for a hash, and the limit is 60. Shorten it or raise max.',
  ],
  ['pep440 1.0+{ref} max=13', 'needs 14 characters, with 9 for a hash'],
])('%s is refused', (line, message) => {
  expect(() => nameFor(line, runOf())).toThrow(message);
});
