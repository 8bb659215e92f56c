import { type Condition, CONDITIONS } from '../../src/conditions/table';
import { branch, pullRequest, runOf } from '../examples/runs';
import { code, table } from './markdown';
import { results } from './how-to';

export function conditions(): string {
  const rows = Object.entries<Condition>(CONDITIONS).map(([name, { description, argument }]) => [
    [...(argument?.example ? [] : [name]), ...(argument ? [`${name}:${argument.name}`] : [])]
      .map(code)
      .join(', '),
    description,
  ]);
  return table(['Condition', 'True for'], rows);
}

export const stages = results('`STAGE`', ({ STAGE }) => [STAGE!], [
  ['A push of `main`', branch('main')],
  ['A push of `release/1.0`', branch('release/1.0')],
  ['Pull request 77', pullRequest('feat/x')],
  ['A push of a branch called `production`', branch('production')],
  [
    'The deletion of `release/1.0`',
    runOf({ eventName: 'delete', payload: { ref: 'release/1.0', ref_type: 'branch' } }),
  ],
]);
