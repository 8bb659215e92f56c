import { HEAD_SHA, runOf } from '../../scripts/examples/runs';
import { valuesFor } from '../../src/library';

const HERE = { full_name: 'Acme/Web.App' };

export const event = (eventName, payload, given = {}) => runOf({ eventName, payload, ...given });

export const deletion = (ref, ref_type = 'branch', given = {}) =>
  event('delete', { ref, ref_type }, given);

export const release = (tag_name, { action = 'published', prerelease = false, ...given } = {}) =>
  event('release', { action, release: { tag_name, prerelease } }, given);

/** It does not tell a tag from a branch. */
export const afterPush = (head_branch, fields = {}, given = {}) =>
  event(
    'workflow_run',
    {
      workflow_run: {
        event: 'push',
        head_branch,
        head_sha: HEAD_SHA,
        head_repository: HERE,
        ...fields,
      },
    },
    given,
  );

/** The variable that these lines make, each written without its `X =`. */
export const valueOf = (lines, run) =>
  valuesFor({
    ...run,
    inputs: { ...run.inputs, names: lines.map((line) => `X = ${line}`).join('\n') },
  }).X;
