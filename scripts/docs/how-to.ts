// The results of the guides' examples. Each is computed from the YAML above it.
import { type Run, valuesFor } from '../../src/library';
import { branch, pullRequest, tag } from '../examples/runs';
import { code, table } from './markdown';
import { stepInputs } from './step';

/** `expressions` has the values of the example's `${{ }}` in that run. */
type Case = [what: string, run: Run, expressions?: Record<string, string>];

export function results(
  heading: string,
  show: (values: Record<string, string>) => string[],
  cases: Case[],
) {
  return (before: string): string => {
    const rows = cases.map(([what, run, expressions]) => {
      const values = valuesFor({ tags: [], ...run, inputs: stepInputs(before, expressions) });
      return [what, show(values).map(code).join(', ')];
    });
    return table(['Run', heading], rows);
  };
}

export const imageTagsTable = (...cases: Case[]) =>
  results(
    'Image tags',
    (values) => values.GITHUB_DOCKER_TAGS!.replace(/^.*:/gm, '').split('\n'),
    cases,
  );

export const HOW_TO = {
  'readme-image': imageTagsTable(
    ['A push of `main`', branch('main')],
    ['The git tag `v1.2.3`', tag('v1.2.3')],
    ['The git tag `v1.2.4`, after `v2.0.0`', tag('v1.2.4', { tags: ['v2.0.0'] })],
  ),
  'how-preview': results('`PREVIEW` in `Acme/Web.App`', ({ PREVIEW }) => [PREVIEW!], [
    ['Pull request 77, from any branch', pullRequest('feat/x')],
    ['A push of `main`', branch('main')],
    ['A push of `fix-a`', branch('fix-a')],
    ['A push of `fix/a`', branch('fix/a')],
  ]),
  'how-variant': imageTagsTable(
    ['A push of `main`', branch('main')],
    ['The git tag `v2.0.0`', tag('v2.0.0')],
  ),
  'how-monorepo': imageTagsTable(
    ['A push of `main`, for each image', branch('main'), { 'matrix.app': 'web' }],
    ['Pull request 77, for each image', pullRequest('feat/x'), { 'matrix.app': 'web' }],
    ['The git tag `web/v1.5.0`, for `web`', tag('web/v1.5.0'), { 'matrix.app': 'web' }],
    ['The git tag `web/v1.5.0`, for `api`', tag('web/v1.5.0'), { 'matrix.app': 'api' }],
  ),
};
