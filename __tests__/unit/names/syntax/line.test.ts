import fc from 'fast-check';
import { anyText } from '../../../../scripts/examples/refs';
import { branch, pullRequest, runOf } from '../../../../scripts/examples/runs';
import { nameFor, valuesFor } from '../../../../src/library';
import { check } from '../../../helpers/property';

const BUILT_IN = Object.keys(valuesFor()).length;
const read = (names) =>
  Object.entries(
    valuesFor(branch('feat/Long-Enough-To-Cut', { env: { Stage: 'Prod' }, inputs: { names } })),
  )
    .slice(BUILT_IN)
    .map((entry) => entry.join('='));

test.each([
  'HOST = dns-label web-{env.Stage}',
  'host=dns-label web-{env.Stage}',
  '\tHOST\t=\tdns-label\tweb-{env.Stage}\t',
  '\ufeffHOST\u00a0= dns-label\u00a0web-{env.Stage}',
  'HOST: dns-label web-{env.Stage}',
  '-  HOST : DNS-Label web-{ENV.Stage}',
  'HOST = dns-label "web-{env.Stage}"',
  "HOST = dns-label 'web-{env.Stage}' max=63",
  'HOST = dns-label “web-{env.Stage}”',
  'HOST = dns-label ‘web-{env.Stage}’',
  'HOST = dns-label web-{ PR | env.stage | env.Stage }',
  'HOST = dns-label web-{env.Stage} # a comment with max=1',
  '\r\n# a comment\r\n\r\n  HOST = dns-label web-{env.Stage}\r\n',
])('reads %j', (text) => {
  expect(read(text)).toEqual(['HOST=web-prod']);
});

test.each([
  'max=20 hash=always',
  'HASH=Always  MAX=20',
  'max = 20\thash = always # why',
  'max  =20 hash=  always',
])('reads the options %j', (options) => {
  expect(read(`A = dns-label {ref} ${options}`)).toEqual(['A=feat-long-e-0f18b89e']);
});

// prettier-ignore
test.each([
  ['HOST', 'cannot read "HOST". Write VARIABLE = target template'],
  ['HOST dns-label {ref}', 'cannot read'],
  ['MY HOST = dns-label {ref}', 'cannot read'],
  ['A = dns-label {ref} cut=always', 'unknown option "cut"'],
  ['A = filename a${ref}', 'a placeholder is not well formed'],
  ['A = dns-label {ref}-{sha} max=10', 'the template needs 11 characters, with 8 for a hash,'],
  ['HOST =', 'cannot read'],
  ['MY-HOST = dns-label {ref}', '"MY-HOST" cannot be a variable. Use letters'],
  ['1A = dns-label {ref}', '"1A" cannot be a variable'],
  ['A = dns_lable {ref}', 'unknown target "dns_lable". Did you mean "dns-label"?'],
  ['A = helm {ref}', 'unknown target "helm". Did you mean "helm-release"?'],
  ['A = constructor {ref}', 'unknown target "constructor". The targets are docker-tag, docker-image'],
  ['A = k8s-namespace {ref}', 'unknown target "k8s-namespace". Did you mean "k8s-name"?'],
  ['A = docker {ref}', 'unknown target "docker". Did you mean "docker-tag" or "docker-image"?'],
  ['A = pypi {ref}', 'unknown target "pypi". Did you mean "pep440"?'],
  ['A = gke-cluster {ref}', 'unknown target "gke-cluster". For that service, write gcp-name {ref} max=40.'],
  ['A = dns-label', 'no template follows the target'],
  ['A = dns-label max=20', 'no template follows the target'],
  ['A = dns-label # {ref}', 'no template follows the target'],
  ['A = dns-label ""', 'no template follows the target'],
  ['A = dns-label "{ref}', "the template has an unmatched quote"],
  ['A = dns-label "{ref}"x', "the template has an unmatched quote"],
  ['A = dns-label {rfe}', 'unknown placeholder "rfe". Did you mean "ref"?'],
  ['A = dns-label {whatever}', 'unknown placeholder "whatever". The placeholders are ref, pr, id,'],
  ['A = dns-label {branch}', 'unknown placeholder "branch". Write {ref}.'],
  ['A = dns-label {tag}', 'unknown placeholder "tag". Write {ref}, or {release} for its version.'],
  ['A = dns-label {short_sha}', 'unknown placeholder "short_sha". Write {sha}.'],
  ['A = dns-label {run_id}', 'unknown placeholder "run_id". Write {run} for the run number, or {env.GITHUB_RUN_ID}.'],
  ['A = dns-label {STAGE}', 'unknown placeholder "STAGE". Write {env.STAGE}.'],
  ['A = dns-label $STAGE-{ref}', 'a template cannot use shell variables. For $STAGE, write {env.STAGE}.'],
  ['A = filename ${STAGE}-{ref}', 'a template cannot use shell variables. For $STAGE, write {env.STAGE}.'],
  ['A = dns-label {ref}.example.com', 'the target does not allow ".". Use only letters, digits and "-" in the template. Leave the domain out'],
  ['A = azure-storage a-{ref}', 'the target does not allow "-". Use only letters and digits in the template.'],
  ['A = docker-image app:{ref}', 'the template gives "app:feat-long-enough-to-cut", but a valid name has `:` only before a registry\'s port. Leave the tag out, and make it with a docker-tag line'],
  ['A = azure-web-app windows-{run}', 'the template gives "windows-42", but a valid name has no `microsoft` or `windows`'],
  ['A = dns-label {ref} B = docker-tag {ref}', 'the line for B is joined to this one. Write names: |'],
  ['- A: dns-label {ref} - B: docker-tag {ref}', 'the line for B is joined to this one. Write names: |'],
  ["A = dns-label {'dev'}", `"{'dev'}" is not valid. Quoted text is the last fallback`],
  ["A = dns-label {pr|'a'|ref}", `"{pr|'a'|ref}" is not valid. Quoted text is the last fallback`],
  ["A = dns-label {pr|''}", `"{pr|''}" is not valid. Quoted text is the last fallback and not empty`],
  ['A = dns-label {ref} optional=maybe', '"optional=maybe" is not valid'],
  ['A = dns-label {ref} strip=feat/*', '"strip=feat/*" is not valid. Write the starts of branches'],
  ['A = dns-label {ref} strip= max=20', '"strip=max=20" is not valid'],
  ['A = dns-label {ref} strip=a/,,b/', '"strip=a/,,b/" is not valid'],
  ['A = dns-label {ref} punctuation=_', `"punctuation=_" is not valid. Write punctuation=none, or some of the target's marks "-".`],
  ['A = dns-label {ref} punctuation=', '"punctuation=" is not valid'],
  ['A = dns-label a{run} max=9 hash=changed', 'the template needs 10 characters, with 8 for a hash'],
  ['A = dns-label {ref|}', 'unknown placeholder ""'],
  ['A = dns-label {env.A-B}', 'unknown placeholder "env.A-B"'],
  ['A = dns-label {myenv.A}', 'unknown placeholder "myenv.A"'],
  ['A = dns-label {ref', 'a placeholder is not well formed'],
  ['A = dns-label {{ref}}', 'a placeholder is not well formed'],
  ['A = filename ${ref}', 'a placeholder is not well formed'],
  ['A = dns-label {ref} maxx=20', 'unknown option "maxx". Did you mean "max"? The options are max, hash, optional, strip, punctuation, hyphens, if.'],
  ['A = filename my {ref}', 'unknown option "{ref}". The options are max, hash, optional, strip, punctuation, hyphens, if. A template with spaces needs quotes.'],
  ['A = dns-label {ref} max=1e2', '"max=1e2" is not valid. Write a positive whole number'],
  ['A = dns-label {ref} max=0', '"max=0" is not valid'],
  ['A = dns-label {ref} hash=never', '"hash=never" is not valid. Write hash=changed or hash=always.'],
  ['A = dns-label {ref} max=20 max=30', 'max is given twice'],
  ['A = dns-label www hash=always', 'hash=always has nothing to hash'],
  ['A = dns-label Web-{ref}', 'the target allows no capitals. Write "Web-" in lower case.'],
  ['A = filename 🚀{ref}', 'the target does not allow "🚀" (U+1F680).'],
  ['A = filename "my\u00a0{ref}"', 'the target does not allow "\u00a0" (U+00A0).'],
  ['A = dns-label web-{ref} max=12', 'the template needs 13 characters, with 8 for a hash, and the limit is 12. Shorten it or raise max.'],
  ['A = dns-label web-{pr|ref} max=12', 'the template needs 13 characters'],
  ['A = dns-label web-{run} max=4', 'the template needs 5 characters and the limit is 4.'],
  ['A = dns-label {run} max=8 hash=always', 'the template needs 9 characters'],
  ['A = semver {ref} max=14', 'the template needs 15 characters'],
  [`A = cloud-run ${'a'.repeat(41)}{ref}`, 'the template needs 50 characters, with 8 for a hash, and the limit is 49. Shorten it.'],
  ['A = dns-label {sha} max=6', 'the name needs a hash, and max=6 leaves no room. Raise max.'],
  ['A = k8s-name 1-{run}', 'the template gives "1-42", but a valid name starts with a letter. Change the template.'],
  ['A = dns-label {run}-', 'the template gives "42-", but a valid name ends with a letter or digit'],
  ['A = postgres pg_{run}', 'the template gives "pg_42", but a valid name does not start with `pg_`'],
  ['A = postgres select', 'the template gives "select", but a valid name is not a reserved key word'],
  ['A = semver v1.0.{run}', 'the template gives "v1.0.42", but a valid name starts with X.Y.Z'],
  ['A = docker-image a/b:{run}', 'the template gives "a/b:42", but a valid name has `:` only before'],
])('refuses %s', (line, message) => {
  expect(() => read(`# one\r\n\r${line}`)).toThrow(`Input names, line 3: ${message}`);
});

test.each([
  ['{env.A}/{repo}', 'https://user:secret@cr.example', 'a value is a URL. Leave out its start'],
  ['{env.A}', 'cr.example/app:v1', 'a value is an image with a tag or digest. Leave that out'],
  ['{env.A}/app', 'cr.example/a:5000/b', 'a value is an image with a tag'],
  ['{env.A}', 'app:1', 'a value is an image with a tag'],
  [
    '{env.A}',
    `cr.example/app@sha256:${'a'.repeat(64)}`,
    'a value is an image with a tag or digest',
  ],
  ['cr.example/{env.A}-{ref}', 'team/app:v1', 'a value is an image with a tag'],
])('docker-image %s refuses %s', (template, A, message) => {
  const call = () => nameFor(`docker-image ${template}`, runOf({ env: { A } }));
  expect(call).toThrow(message);
  expect(call).not.toThrow(A);
});

const COMMENT = { eventName: 'issue_comment', payload: { issue: { number: 7, pull_request: {} } } };
const after = (event) => ({
  eventName: 'workflow_run',
  payload: {
    workflow_run: { event, head_branch: 'v1.2.3', head_repository: { full_name: 'Acme/Web.App' } },
  },
});
const DELETED_FORK = pullRequest('x');
DELETED_FORK.payload.pull_request.head.repo = null;

test.each([
  ['{pr}', {}, 'use {id}, which is the branch outside a pull request'],
  ['{version|pr}', {}, 'push a git tag such as v1.2.3, or add a fallback, as in {version|ref}'],
  ['{release}', {}, 'push a git tag such as v1.2.3'],
  ['{patch}', { ref: 'refs/tags/v1.2' }, 'give the line if=stable'],
  ['{version}', after('push'), 'set inputs["source-ref"] as refs/tags/NAME'],
  ['{release}', after('push'), 'set inputs["source-ref"] as refs/tags/NAME'],
  ['{base}', {}, 'add a fallback, as in {base|ref}'],
  ['{ticket}', {}, 'add a fallback, as in {ticket|ref}'],
  ['{env.stage}', { env: { STAGE: 'x' } }, 'set stage (in that letter case)'],
  ['{run}', { env: { GITHUB_RUN_NUMBER: '' } }, 'set GITHUB_RUN_NUMBER'],
  ['{owner}', { repository: '' }, 'set GITHUB_REPOSITORY or --repo'],
  ['{repo}', { repository: '' }, 'set GITHUB_REPOSITORY or --repo'],
  ['{id}', { eventName: 'status' }, 'set inputs["source-ref"]'],
  ['{sha}', { eventName: 'delete' }, 'add a fallback, as in {sha|ref}'],
  ['{ref}', DELETED_FORK, 'use {id}'],
  ['{ref}', COMMENT, 'use the action with a token, with "pull-requests: read"'],
  ['{id}', after('pull_request'), 'use the action with a token'],
  ['{ref}', after('pull_request_review'), 'use the action with a token'],
])('an empty %s is an error (%#)', (placeholder, run, remedy) => {
  expect(() => nameFor(`dns-label app-${placeholder}`, runOf(run))).toThrow(
    `${placeholder} is empty on this "${run.eventName ?? 'push'}" event, and without it the name could belong to something else. To go on, ${remedy}`,
  );
});

test('names may have 200 entries, besides comments', () => {
  const block = (count) =>
    Array.from({ length: count }, (_, n) => `# note\nA${n} = dns-label a\n`).join('');
  expect(read(block(200))).toHaveLength(200);
  expect(() => read(block(201))).toThrow(/^Input names: 201 .* limit of 200/);
});

test('any text gives names, or an error with the number of its line', () => {
  const token = fc.constantFrom(
    ...' |\t|=|:|#|"|{|}|-|.|/|a|,|$|{ref}|{env.Stage}|{pr}|max=|12|hash=always'.split('|'),
    ...[
      ' hash=changed',
      ' optional',
      ' strip=',
      ' punctuation=',
      'none',
      "{pr|'",
      "'}",
      '{release}',
    ],
  );
  const start = fc.constantFrom(
    '',
    'A = ',
    'A = dns-label ',
    'b: semver ',
    '- C=filename ',
    'D = pep440 {ref} ',
  );
  const rest = fc.oneof(anyText, fc.string({ unit: token, maxLength: 6 }));
  const outcomes = new Set();
  check(
    fc.property(start, rest, (...parts) => {
      const text = `\n${parts.join('')}`;
      try {
        read(text).forEach((name) => outcomes.add(/^\w+=./.test(name) || /optional/.test(text)));
      } catch (error) {
        outcomes.add('error');
        const [, line] = /^Input names, line (\d+): .*[.?]$/s.exec(error.message);
        expect(text.split(/\r\n|\r|\n/)[line - 1].trim()).not.toBe('');
        expect(error).toMatchObject({ input: 'names', remedy: expect.stringMatching(/\w/) });
      }
    }),
    3000,
  );
  expect(outcomes).toEqual(new Set([true, 'error']));
});
