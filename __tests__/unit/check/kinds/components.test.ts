import { expectFindings, workflow } from '../../../helpers/check';

const TAGS = ['chart-0.3.1', 'v2.0.0', 'chart-0.3.0', 'v1.0.0', 'api/v9.0.0-rc.1'];
const FINDING =
  ' <- "chart-0.3.1" and "v2.0.0" move "app:latest". Add the other components\' git tags to ignore-tags';

const expectWith = ({ on = 'push', job = '', images = 'app', line, more = [], tags = TAGS }) => {
  const own = line ? ['tags: |', '  {release}', '  {major} if=highest', `  ${line}`] : [];
  return expectFindings(
    workflow({ on, job, inputs: ['token: a', `images: ${images}`, ...more, ...own] }),
    { tags },
  );
};

test.each([
  { line: `latest if=highest${FINDING}` },
  { line: `latest if=highest${FINDING}`, on: 'release' },
  { line: `latest if=highest${FINDING}`, on: "{ push: { tags: ['v*', 'chart-*'] } }" },
  {
    line: 'latest if=highest <- "a/v1.0" and "b/v2.0" move "app:latest". Set component',
    tags: ['a/v1.0', 'b/v2.0'],
  },
])('two components move one tag (%#)', expectWith);

test.each([
  { line: 'latest if=tag:v* if=highest' },
  { line: "{component|'app'}-latest if=highest" },
  { line: 'latest if=stable' },
  { line: 'latest if=highest', on: "{ push: { tags: ['v*'] } }" },
  { line: 'latest if=highest', job: "if: startsWith(github.ref, 'refs/tags/chart-')" },
  { line: 'latest if=highest', images: "'{component|repo}'" },
  { line: 'latest if=highest', images: 'app if=tag:v*' },
  { line: 'latest if=highest', more: ['ignore-tags: chart-*'] },
  { line: 'latest if=highest', tags: ['v2.0.0', 'v1.0.0', 'chart-1.0.0-rc.1'] },
  { line: '' },
])('a near miss (%#)', expectWith);

test.each(['component: chart', 'component: ${{ matrix.app }}'])(
  'with %s, only one component moves the tags',
  (input) =>
    expectFindings(
      workflow({
        on: '{ push: { tags: ["chart-*", "v*"] } }',
        inputs: [
          'token: a',
          input,
          'variant: ${{ matrix.variant }}',
          'tags: latest if=highest',
          'names: A = dns-label {variant}-{component}',
        ],
      }),
      { tags: ['chart-0.3.1', 'v2.0.0'] },
    ),
);

test("with a component, a line fails on another component's release", () =>
  expectFindings(
    workflow({
      on: 'release',
      inputs: ['component: chart', 'names: A = semver {release} <- for the tag "v2.0.0"'],
    }),
    { tags: ['chart-0.3.1', 'v2.0.0'] },
  ));
