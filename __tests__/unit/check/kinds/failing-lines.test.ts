import { parse } from 'yaml';
import { asJson } from '../../../../src/cli/check-report';
import { expectFindings, names, reportOn, workflow } from '../../../helpers/check';
import { pasted } from '../../../helpers/paste';

test.each([
  [
    '{pr} on push',
    {
      on: '[push, pull_request]',
      inputs: names('A = dns-label a{pr} <- on push for any branch, such as "main"'),
    },
  ],
  ['{pr} on pull requests alone', { on: 'pull_request', inputs: names('A = dns-label a{pr}') }],
  [
    '{pr} on a manual run',
    { on: 'workflow_dispatch', inputs: names('A = dns-label a{pr} <- on workflow_dispatch') },
  ],
  [
    '{pr} from an input',
    {
      on: 'workflow_dispatch',
      inputs: ['source-pr: ${{ inputs.pr }}', ...names('A = dns-label a{pr}')],
    },
  ],
  [
    '{pr} that is looked for',
    { inputs: ['source-pr: find', 'token: a', ...names('A = dns-label a{pr}')] },
  ],
  ['{pr} in a reusable workflow', { on: 'workflow_call', inputs: names('A = dns-label a{pr}') }],
  [
    '{pr} after any workflow',
    { on: '{ workflow_run: { workflows: [CI] } }', inputs: names('A = dns-label a{pr}') },
  ],
  [
    'an if: that keeps pushes out',
    {
      on: '[push, pull_request]',
      step: "if: github.event_name != 'push'",
      inputs: names('A = dns-label a{pr}'),
    },
  ],
  [
    'an if: on the payload',
    {
      on: '[push, pull_request]',
      job: 'if: ${{ github.event.pull_request.number && vars.ON }}',
      inputs: names('A = dns-label a{pr}'),
    },
  ],
  ['an open if:', { job: "if: vars.ON == 'yes'", inputs: names('A = dns-label a{pr}') }],
  [
    'an if: that lets pushes in',
    {
      job: "if: github.actor != 'dependabot[bot]' && !cancelled() || vars.ON",
      inputs: names('A = dns-label a{pr} <- on push'),
    },
  ],
  ['continue-on-error', { step: 'continue-on-error: true', inputs: names('A = dns-label a{pr}') }],
  [
    '{ref} on a comment',
    {
      on: 'issue_comment',
      inputs: names('A = dns-label {ref} hash=changed <- pass the token input'),
    },
  ],
  [
    '{ref} on a comment, with a token',
    { on: 'issue_comment', inputs: ['token: a', ...names('A = dns-label {ref} hash=changed')] },
  ],
  ['{sha} on a deletion', { on: 'delete', inputs: names('A = docker-tag {sha} <- on delete') }],
  [
    '{release} on tags alone',
    { on: "{ push: { tags: ['v*'] } }", inputs: names('A = docker-tag {release}') },
  ],
  [
    '{release} on a manual run, which may be on a branch',
    {
      on: 'workflow_dispatch',
      inputs: names('A = docker-tag {release} <- for any branch, such as "main". Skip the step'),
    },
  ],
  [
    '{release} on a manual run that is skipped on a branch',
    {
      on: 'workflow_dispatch',
      job: "if: github.ref_type == 'tag'",
      inputs: names('A = docker-tag {release}'),
    },
  ],
  [
    'a line that only fails on a git tag, on a manual run',
    {
      on: 'workflow_dispatch',
      inputs: names(
        'A = dns-label a if=branch',
        'A = dns-label {pr} optional',
        'B = dns-label {base} if=tag',
      ),
    },
  ],
  [
    '{release} on a schedule',
    { on: '{ schedule: [] }', inputs: names('A = docker-tag {release} <- on schedule') },
  ],
  [
    '{major} on a real candidate',
    { on: 'release', inputs: names('A = docker-tag {major} <- for the tag "v2.0.0-rc.1"') },
  ],
  [
    '{major} where the filter keeps candidates out',
    {
      on: "{ push: { tags: ['v[0-9]+.[0-9]+.[0-9]+'] } }",
      inputs: names('A = docker-tag {major}'),
    },
  ],
  [
    '{component} before its first tag',
    { on: "{ push: { tags: ['api/v*'] } }", inputs: names('A = docker-tag {component}-{release}') },
  ],
  [
    'a real branch without a ticket',
    {
      on: "{ push: { branches: ['feat/**', 'fix/**'] } }",
      inputs: names('A = dns-label {ticket} <- for the branch "fix/a"'),
    },
  ],
  [
    'a ticket, before there is any branch',
    { on: 'pull_request', inputs: names('A = dns-label {ticket:OPS}') },
    { branches: ['main'] },
  ],
  [
    'a variable that a step may set',
    { inputs: names('A = semver 1.{env.N}.0', 'B = dns-label {env.B}-{pr} <- {pr} is empty') },
  ],
  [
    'a variable that the job sets',
    {
      job: 'env: { N: x }',
      inputs: names('A = semver 1.{env.N}.0 <- a valid name starts with X.Y.Z'),
    },
  ],
  [
    'a branch that is pasted into a template',
    { inputs: names('A = dns-label ${{ github.ref_name }} <- for the branch "feat/ABC-1-x"') },
    { branches: ['feat/ABC-1-x'], tags: [] },
  ],
])('%s', (...[, parts, repository]) => expectFindings(workflow(parts), repository));

test('a job whose needed job is skipped does not run', () =>
  expectFindings(`on: [push, pull_request]
jobs:
  gate: { if: github.event_name == 'pull_request' }
  after:
    needs: gate
    steps: [{ uses: a/slug-action@v1, with: { names: 'A = dns-label a{pr}' } }]
  anyway:
    needs: [gate, anyway]
    if: always()
    steps: [{ uses: a/slug-action@v1, with: { names: 'A = dns-label a{pr}' } }] <- on push`));

describe('the remedy for a line that fails on a manual run', () => {
  const remedyFor = async (form, lines, more = {}) => {
    const on = `{ workflow_dispatch: { inputs: { ${form} } }${more.on ?? ''} }`;
    const text = workflow({ on, inputs: names(...lines), steps: more.steps });
    const { findings } = asJson(await reportOn({ a: text }));
    const step = parse(pasted({ a: text }, ...findings).a).jobs.job.steps[0];
    return { ...step.with, names: step.with.names.trim() };
  };
  const PR = 'A = dns-label pr-{pr}';
  const RELEASE = 'A = semver {release}';

  test.each([
    ['pr: { type: number }', 'pr'],
    ['dry: { type: boolean }, PR-Number: {}', 'PR-Number'],
    ['pull_request_id: { type: string }', 'pull_request_id'],
    ['number: { required: true }', 'number'],
    ['which: { description: The number of the pull request }', 'which'],
    ['which: { description: PR to deploy }', 'which'],
  ])('takes the pull request from %s', async (form, field) =>
    expect(await remedyFor(form, [PR])).toEqual({
      names: PR,
      'source-pr': `\${{ inputs.${field} }}`,
    }),
  );

  test.each([
    'replicas: { type: number }',
    'pr: { type: boolean }',
    'pr_title: { description: PR title }',
    'tag: {}',
  ])('has nothing to paste with %s, since the name would always be empty', async (form) =>
    expect(await remedyFor(form, [PR])).toEqual({ names: PR }),
  );

  test.each([
    [[PR, 'B = dns-label {ref} hash=changed'], []],
    [[PR], ['- run: a $GITHUB_SOURCE_DNS_LABEL']],
  ])('adds a token if the branch is needed too (%#)', async (lines, steps) =>
    expect(await remedyFor('pr: {}', lines, { steps })).toEqual({
      names: lines.join('\n'),
      'source-pr': '${{ inputs.pr }}',
      token: '${{ github.token }}',
    }),
  );

  test('also adds optional for the pushes', async () =>
    expect(await remedyFor('pr: {}', [PR], { on: ', push: {}' })).toEqual({
      names: `${PR} optional`,
      'source-pr': '${{ inputs.pr }}',
    }));

  test.each(['tag', 'release_tag', 'version'])('takes the release from %s', async (field) =>
    expect(await remedyFor(`pr: {}, ${field}: {}`, [RELEASE])).toEqual({
      names: RELEASE,
      'source-ref': `refs/tags/\${{ inputs.${field} }}`,
    }),
  );

  test.each(['', 'version: { type: choice, options: [major, minor] }', 'image_tag: {}'])(
    'is optional with %j, for the runs on a git tag',
    async (form) =>
      expect(await remedyFor(form, [RELEASE])).toEqual({ names: `${RELEASE} optional` }),
  );
});
