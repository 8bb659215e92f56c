import { runOf } from '../../../scripts/examples/runs';
import { valuesFor } from '../../../src/library';

test.each([
  ['dns-label $env:STAGE', 'For $env:STAGE, write {env.STAGE}.'],
  ['filename a-$Env:STAGE', 'For $Env:STAGE, write {env.STAGE}.'],
  ['dns-label %STAGE%-{ref}', 'For %STAGE%, write {env.STAGE}.'],
  ['dns-label {release || ref}', 'A fallback has one bar: write {release|ref}.'],
  ["dns-label {env.A || 'dev'}", "write {env.A|'dev'}."],
  ['dns-label {env.STAGE|dev}', /"dev"\. The placeholders .* write \{env.STAGE\|'dev'\}\.$/],
  ['dns-label {env.STAGE|DEV}', "Write {env.DEV}. For the text itself, write {env.STAGE|'DEV'}."],
  ['dns-label {rfe}', 'Did you mean "ref"?'],
  ['{ref}', 'a target must come before the template "{ref}", as in dns-label {ref}.'],
  ['web-{ref} max=20', 'a target must come before the template "web-{ref}"'],
  ['my-name {ref}', 'unknown target "my-name". The targets are docker-tag'],
])('A = %s', (line, message) => {
  expect(() => valuesFor(runOf({ inputs: { names: `A = ${line}` } }))).toThrow(message);
});
