import { expectFindings } from '../../helpers/check';

const HISTORY = 'version-from: history';
const ON_MAIN = "names: 'A = dns-label a if=on:main'";
const DATE = "names: 'A = docker-tag {commit_date}'";
const checkout = (inputs = '') => `{ uses: actions/checkout@v7, with: { ${inputs} } }`;

const expectWith = (mark, input, before, { on = 'push', job = 'runs-on: ubuntu-latest' } = {}) =>
  expectFindings(`on: ${on}
jobs:
  job:
    ${job}
    steps:
${before.map((step) => `      - ${step}`).join('\n')}
      - uses: owner/slug-action@v1
        with:
          ${input}${mark}
      - ${checkout('fetch-depth: 0')}`);

test.each([
  [HISTORY, []],
  [HISTORY, [], { on: 'workflow_call' }],
  [HISTORY, [], { on: "{ push: { tags: ['v*'] } }" }],
  [HISTORY, [checkout()]],
  [HISTORY, [checkout('fetch-depth: 50, fetch-tags: true')]],
  [HISTORY, [checkout('fetch-depth: 0, path: app')]],
  [HISTORY, [checkout(), 'uses: actions/setup-node@v6', 'run: npm ci && git status']],
  [HISTORY, [checkout()], { job: 'runs-on: self-hosted' }],
  [ON_MAIN, []],
  [ON_MAIN, [checkout()]],
  [DATE, []],
  [DATE, [checkout()], { on: '[push, pull_request]' }],
])('%s needs a token after %j', (...[input, before, more]) =>
  expectWith(' <- Add token: ${{ github.token }}', input, before, more),
);

test.each([
  [`${HISTORY}\n          token: \${{ secrets.OWN }}`, []],
  ['version-from: ${{ vars.FROM }}', []],
  [HISTORY, [checkout('fetch-depth: 0')]],
  [HISTORY, [checkout("fetch-depth: '0', path: .")]],
  [HISTORY, [checkout("fetch-depth: '${{ vars.DEPTH }}'")]],
  [HISTORY, [checkout(), 'run: git fetch --unshallow --tags']],
  [HISTORY, [checkout(), 'run: ./ci/prepare']],
  [HISTORY, ['uses: acme/checkout@v1']],
  [HISTORY, [], { job: 'runs-on: [self-hosted, linux]' }],
  [ON_MAIN, [checkout('fetch-depth: 0')]],
  [DATE, [checkout()]],
  [DATE, [checkout('fetch-depth: 2')], { on: 'pull_request' }],
  [DATE, [checkout("ref: '${{ github.head_ref }}'")], { on: 'pull_request' }],
  [DATE, [checkout()], { on: '[push, pull_request]', job: "if: github.event_name == 'push'" }],
])('%s needs none after %j', (...[input, before, more]) => expectWith('', input, before, more));

test('all that lacks a token is one finding', () =>
  expectWith(
    '',
    `${HISTORY}\n          version-bump: commits\n          ${DATE}\n          images: app <- the repository's tags`,
    [],
  ));
