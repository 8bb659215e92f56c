import { REGISTRY } from '../../src/registry/variables';
import { eventFacts } from '../../src/facts/facts';
import { readSettings } from '../../src/settings/settings';
import { textIn } from '../../src/support/outcome';
import { runnerContext } from '../../src/source/context';
import { resolveSource } from '../../src/source/events';
import { SHA } from './events';

/** By default on `main`, as GitHub runs the events whose `GITHUB_REF` misleads. */
export const contextOf = (event, payload, env = {}) =>
  runnerContext(
    {
      GITHUB_EVENT_NAME: event,
      GITHUB_REPOSITORY: 'acme/app',
      GITHUB_REF: 'refs/heads/main',
      GITHUB_SHA: SHA,
      ...env,
    },
    payload,
  );

const COLUMNS = ['REF', 'REF_TYPE', 'SHA', 'PR_NUMBER', 'IS_FORK', 'IS_DEFAULT'];

/** The source variables in the order of COLUMNS, with `-` for empty and 7 digits of the commit. */
export function sourceLine(context, source = resolveSource(context)) {
  return COLUMNS.map((column) => {
    const row = REGISTRY.find(({ name }) => name === `GITHUB_SOURCE_${column}`);
    const value = textIn(
      row.outcome(
        eventFacts(
          context,
          readSettings(() => undefined),
          source,
        ),
      ),
    );
    return (column === 'SHA' ? value.slice(0, 7) : value) || '-';
  }).join(' ');
}

export const HERE = { id: 1, full_name: 'acme/app', default_branch: 'main', fork: true };
export const FORK = { id: 2, full_name: 'Mallory/app', fork: true };
export const TIP = 'c'.repeat(40);
export const OLD = 'd'.repeat(40);

export const pull = (head = {}, rest = {}) => ({
  number: 77,
  head: { ref: 'feat/x', sha: TIP, repo: HERE, ...head },
  base: { ref: 'main', repo: HERE },
  ...rest,
});

export const workflowRun = (fields = {}) => ({
  repository: HERE,
  workflow_run: {
    event: 'pull_request',
    head_branch: 'feat/x',
    head_sha: TIP,
    head_repository: HERE,
    pull_requests: [],
    ...fields,
  },
});
