// `--check` from dist/, in real repositories.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXAMPLES, filesIn } from '../helpers/docs';
import { git, newRepository } from '../helpers/git';
import { newFile, newFolder, ROOT, runCli } from '../helpers/process';
import { readCommands, runnerEnv } from '../helpers/runner';

const WORKFLOW = `on: push
jobs:
  a:
    steps:
      - uses: rlespinasse/github-slug-action@v5
      - run: deploy "$GITHUB_REF_SLUG"
`;

function repositoryWith(files, branches = []) {
  const { cwd } = newRepository();
  mkdirSync(join(cwd, '.github/workflows'), { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(join(cwd, '.github/workflows', name), text);
  }
  git(cwd, 'add', '.');
  git(cwd, 'commit', '--allow-empty', '-m', 'workflows');
  for (const branch of branches) git(cwd, 'branch', branch);
  return cwd;
}

const origin = repositoryWith({ 'a.yml': WORKFLOW, 'notes.md': '[' }, ['fix/a', 'fix-a']);

function clone(...options) {
  const cwd = newFolder();
  git(cwd, 'clone', ...options, `file://${origin}`, '.');
  return cwd;
}

test("in a fresh clone's subfolder, it finds what the origin's branches share, and changes nothing", async () => {
  const cwd = join(clone(), '.github');
  expect(await runCli(['--check'], { cwd })).toEqual({
    code: 1,
    stderr: '',
    stdout: `../.github/workflows/a.yml
  Line 6: GITHUB_REF_SLUG is the same for several branches.
    "fix-a" and "fix/a" get "fix-a".
    Switch to slug-action, and give each branch a name of its own. That renames what is deployed for 1 branch, so remove those deployments first.
    Change line 5 to:
      - uses: owner/slug-action@v1
    Change line 6 to:
      - run: deploy "$SAFE_REF"
    In the step on line 5, set:
      with:
        names: |
          SAFE_REF = dns-label {ref} hash=changed

1 finding. Checked 1 step in 1 workflow, with 3 branches and 0 tags.
`,
  });
  expect(git(cwd, 'status', '--porcelain', '--ignored')).toBe('');
});

test('the line that it gives mends the fault', async () => {
  const mended = WORKFLOW.replace(
    /rles.*/,
    'owner/slug-action@v1\n        with:\n          names: NAME = docker-tag {ref} hash=changed',
  );
  const file = newFile(mended.replace('GITHUB_REF_SLUG', 'NAME'));
  expect(await runCli(['--check', file], { cwd: origin })).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^No findings\. Checked 1 step/),
  });
});

test.each([
  [() => clone('--depth=1'), 'with 1 branch and 0 tags. This clone is shallow'],
  [newFolder, 'in 0 workflows, with 0 branches and 0 tags. Git cannot read a checkout here.'],
])('it says what it could not see (%#)', async (make, text) => {
  expect(await runCli(['--check'], { cwd: make() })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(text),
  });
});

test('files as people save them, and files that cannot be read', async () => {
  const windows = `\ufeff${WORKFLOW.replaceAll('\n', '\r\n')}`;
  const files = [
    newFile(windows),
    newFile(Buffer.from(windows, 'utf16le')),
    newFile('#'.repeat(1024 * 1024 + 1)),
    'none.yml',
    '.',
  ];
  const { code, stdout } = await runCli(['--check', '--format', 'json', ...files], { cwd: origin });
  const findings = [
    [6, '"fix/a"'],
    [6, '"fix/a"'],
    [1, 'limit of 1 MiB'],
    [1, 'no such file'],
    [1, 'a folder'],
  ].map(([line, text], index) => ({
    file: files[index],
    line,
    message: expect.stringContaining(text),
  }));
  expect([code, JSON.parse(stdout)]).toEqual([1, { findings, advice: [] }]);
});

test('an old pin gets advice, which leaves the exit code alone', async () => {
  const old = WORKFLOW.replace('@v5', `@${'a1'.repeat(20)} # 3.1.0`);
  const cwd = repositoryWith({ 'a.yml': old }, ['new_login', 'other']);
  const { code, stdout } = await runCli(['--check', '--format', 'json'], { cwd });
  const message = expect.stringContaining('"new-login" would become "new_login". Use _SLUG_URL');
  expect([code, JSON.parse(stdout)]).toEqual([
    0,
    { findings: [], advice: [{ file: '.github/workflows/a.yml', line: 6, message }] },
  ]);
});

test('faults across jobs and tags are shown at their lines', async () => {
  const cwd = repositoryWith({
    'a.yml': `on: push
jobs:
  image:
    runs-on: ubuntu-latest
    steps:
      - uses: owner/slug-action@v1
        with:
          token: \${{ github.token }}
          version-file: package.json
          tags: latest if=highest
      - run: build \${{ env.github_sha_short }}
  deploy:
    steps:
      - run: deploy "$GITHUB_SHA_SHORT"
      - run: notify \${{ github.ref_name }}
`,
  });
  for (const tag of ['v1.0.0', 'chart-0.3.1']) git(cwd, 'tag', tag);
  const { code, stdout } = await runCli(['--check', '--format', 'json'], { cwd });
  const expected = [
    [9, 'before any checkout'],
    [10, 'different components'],
    [11, 'letter case'],
    [14, 'is empty in this job'],
    [15, '"$REF_NAME"'],
  ].map(([line, text]) => ({ line, message: expect.stringContaining(text) }));
  expect([code, JSON.parse(stdout).findings]).toMatchObject([1, expected]);
});

test("in a runner the findings are annotations, and a branch's name stays text", async () => {
  const cwd = repositoryWith({ 'a.yaml': WORKFLOW }, ['a%0A%0Ab', 'a-0A-0Ab']);
  const { stdout } = await runCli(['--check'], { cwd, env: runnerEnv() });
  expect(stdout).toMatch(/^::error file=\.github\/workflows\/a\.yaml,line=6::.*"a%250A%250Ab"/);
  expect(readCommands(stdout)).toHaveLength(1);
});

test.each([
  [['--name', 'A = b c'], 'Leave out --name.'],
  [['--format', 'env'], 'Write table or json.'],
])('%j is an error', async (args, text) => {
  expect(await runCli(['--check', ...args])).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(text),
  });
});

test("the recipes and this project's own workflows pass, among awkward branches", async () => {
  const cwd = repositoryWith({}, ['fix/a', 'fix-a', 'Fix_A', 'latest', '1.2', '修复', 'a$(id)']);
  for (const tag of ['v1.0.0', '2.0.0-rc.1', 'api/v1.0.0', 'v1']) git(cwd, 'tag', tag);
  writeFileSync(join(cwd, 'action.yml'), 'name: slug-action\n');
  writeFileSync(join(cwd, 'package.json'), '{ "version": "1.0.0" }');
  const recipes = EXAMPLES.filter(
    ({ page, isAction }) => page === 'docs/recipes.md' && !isAction,
  ).map(({ content }) => content);
  const files = [
    ...recipes.map((text) => newFile(text)),
    ...filesIn('.github/workflows', '.yml').map((path) => join(ROOT, path)),
  ];
  const steps = recipes.join().split('uses: owner/slug-action').length;
  const { stdout } = await runCli(['--check', ...files], { cwd });
  expect(stdout).toMatch(`No findings. Checked ${steps} steps in ${files.length} workflows`);
});

test('version-paths finds a folder whose name git prints in quotes', async () => {
  const workflow = `on: push
jobs:
  a:
    steps:
      - uses: owner/slug-action@v1
        with: { token: '\${{ github.token }}', version-from: history, version-paths: 'größe, Größe' }
`;
  const cwd = repositoryWith({ 'a.yml': workflow });
  mkdirSync(join(cwd, 'größe'));
  writeFileSync(join(cwd, 'größe/a'), '');
  const { stdout } = await runCli(['--check'], { cwd });
  expect(stdout).toContain('"Größe" matches no file');
  expect(stdout).toContain('There is a folder "größe"');
  expect(stdout).toContain('1 finding.');
});
