import { GitFailure } from '../../../../src/io/git-failure';
import { mayPass, serverError, unlessNotOnServer } from '../../../../src/io/history/server-errors';

const failure = (said, more = '') => new GitFailure('failed', said, `${more}fatal: ${said}\n`);
const status = (code) => `unable to access: The requested URL returned error: ${code}`;

test.each([
  status(502),
  status(429),
  'RPC failed; HTTP 503 curl 22',
  'RPC failed; curl 18',
  'Empty reply from server',
  'early EOF',
  'expected flush after ref listing',
  'the server lists no branch',
])('%j is tried again', (said) => {
  expect(mayPass(failure(said))).toBe(true);
  expect(serverError(failure(said), []).message).toBe(
    `the history cannot be fetched: git says "${said}". Re-run the job, and check the proxy variables if it fails again.`,
  );
});

test.each([
  [
    'could not read Username',
    'the server does not accept the token. Pass a current one, such as github.token, and add "contents: read"',
  ],
  [status(403), 'the server denies access (403). Pass github.token'],
  ["repository 'x/y' not found", 'or hides it from the token. Pass github.token'],
  [status(301), 'the token is sent to no other address. Ask its administrator'],
  ['server Certificate verification failed', "the server's certificate. Set GIT_SSL_CAINFO"],
  [status(418), 'git says "unable to access'],
])('%j is not', (said, words) => {
  expect(mayPass(failure(said))).toBe(false);
  expect(serverError(failure(said), []).message).toContain(words);
});

test('a refusal is not tried again, though the connection then ends', () => {
  expect(mayPass(failure(status(403), 'fatal: the remote end hung up\n'))).toBe(false);
  expect(mayPass(new Error('early EOF'))).toBe(false);
});

test("the server's own words are shown without the token, and decide nothing", () => {
  const said = failure(
    'early EOF',
    'remote: A certificate for SECRET  \nremote: has expired\nno remote: x\n',
  );
  expect(mayPass(said)).toBe(true);
  expect(serverError(said, ['SECRET']).problem).toBe(
    'the history cannot be fetched: git says "early EOF". The server says "A certificate for *** has expired"',
  );
});

test('a missing git is to be installed', () => {
  expect(serverError(new GitFailure('missing', 'git is not installed'), []).message).toMatch(
    /^the history cannot be fetched: git is not installed\. Install git 2\.32 or later/,
  );
});

test('only a commit that the server lacks is passed over', () => {
  expect(unlessNotOnServer(failure('upload-pack: not our ref ab1cd3e'))).toBeUndefined();
  expect(() => unlessNotOnServer(failure('early EOF'))).toThrow('early EOF');
});
