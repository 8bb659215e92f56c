import { type Condition, CONDITIONS } from '../../src/conditions/table';
import { valuesFor } from '../../src/library';
import { branch, pullRequest, runOf, tag } from '../examples/runs';
import { code, table } from './markdown';

export function conditions(): string {
  const rows = Object.entries<Condition>(CONDITIONS).map(
    ([name, { description, takesPattern }]) => [
      [name, ...(takesPattern ? [`${name}:PATTERN`] : [])].map(code).join(', '),
      description,
    ],
  );
  return table(['Condition', 'Holds for'], rows);
}

/** The lines of the page's first example. */
const NAMES = `STAGE = k8s-name production if=default
STAGE = k8s-name staging if=branch:develop,branch:release/**
STAGE = k8s-name {id} hash=changed
DIST_TAG = npm-tag {channel} if=prerelease
DIST_TAG = npm-tag latest if=highest
DIST_TAG = npm-tag latest-{major} if=stable`;

export function stages(): string {
  const deletion = runOf({
    eventName: 'delete',
    payload: { ref: 'release/1.0', ref_type: 'branch' },
  });
  const cases = [
    ['A push of `main`', branch('main')],
    ['A push of `release/1.0`', branch('release/1.0')],
    ['Pull request 77', pullRequest('feat/x')],
    ['A push of a branch called `production`', branch('production')],
    ['The deletion of `release/1.0`', deletion],
    ['The tag `v5.0.0-rc.1`', tag('v5.0.0-rc.1')],
    ['The tag `v5.0.0`', tag('v5.0.0')],
    ['The tag `4.21.2`, after `v5.0.0`', tag('4.21.2')],
  ] as const;
  const rows = cases.map(([what, run]) => {
    const values = valuesFor({ ...run, tags: ['v5.0.0'], inputs: { names: NAMES } });
    return [what, code(values.STAGE), code(values.DIST_TAG)];
  });
  return table(['Run', '`STAGE`', '`DIST_TAG`'], rows);
}
