import { readSettings } from '../../../src/settings/settings';
import { isInPaths } from '../../../src/history/path-entries';

const read = (paths, from = 'history') =>
  readSettings((name) => ({ 'version-from': from, 'version-paths': paths })[name]).versionPaths;

test.each([
  ['api', 'api api/a api/b/c', 'api2/a API/a web/api/a'],
  ['api/', 'api/a api', 'api2/a'],
  ['./api, /lib', 'api/a lib/a', 'web/a'],
  ['- "api" # ours\r\n- \'go.mod\'', 'api/a go.mod', 'go.mod.bak'],
  ['.', 'a b/c .github/d', ''],
  ['api/*', 'api/a', 'api/b/c'],
  ['api/**', 'api/a api/b/c', 'api2/a'],
  ['*.md', 'a.md', 'b/a.md a.md/c'],
  ['**.md', 'a.md b/a.md', 'a.mdx'],
  ['**/test', 'test/a b/c/test/d b/test', 'b/tests/c'],
  ['apps/*/', 'apps/a/b', 'apps/a'],
  ['apps/*/src', 'apps/a/src/b', 'apps/a/b/src/c'],
  ['api, !api/docs, api/docs/spec', 'api/a api/docs/spec/b', 'api/docs/a'],
  ['**, ! **.md', 'a', 'a.md'],
  ['app/[id]/*, c++/*, a?/*', 'app/[id]/a c++/a a?/b', 'app/i/a c/a a/b'],
  [':(glob)a, --all', ':(glob)a --all/a', 'a'],
])('%j has %s', (paths, inside, outside) => {
  const files = `${inside} ${outside}`.trim().split(' ');
  expect(files.filter((file) => isInPaths(file, read(paths))).join(' ')).toBe(inside);
});

test.each([
  ['api\n\nservices\\web', 'line 3: "services\\web" is not valid. Write / between folders'],
  ['../api', "Write it from the repository's root"],
  ['a/./b', "Write it from the repository's root"],
  ['apps/{a,b}', 'A pattern has no {a,b}.'],
  ['api, !', '"!" has no path'],
  [
    '!docs',
    'every entry starts with !, so no file would count. For all other files, make ** the first entry.',
  ],
])('%j is an error', (paths, message) => expect(() => read(paths)).toThrow(message));

test.each(['', 'tags'])('version-from: %j is an error', (from) => {
  expect(() => read('api', from)).toThrow(
    'Input version-paths: it needs the git history. Set version-from to history.',
  );
});
