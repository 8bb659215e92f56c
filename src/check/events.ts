// The runs that GitHub would start: for each event, what it can be about, and its payloads.
import type { JsonObject } from '../support/json';

/** A branch or tag, real or made up. No two have one number, so none share a commit or a run. */
export interface SimulatedRef {
  type: 'branch' | 'tag';
  name: string;
  number: number;
  isMadeUp?: true;
}

/** How many of the newest tags or releases a check tries. Older ones will not be pushed again. */
export const NEWEST_TAGS = 20;

export function simulatedRefs(type: SimulatedRef['type'], names: string[]): SimulatedRef[] {
  return names.map((name, index) => ({ type, name, number: index + 1 }));
}

/** What the payloads are made from. */
export interface PayloadParts extends SimulatedRef {
  /** The subject's full ref. */
  ref: string;
  sha: string;
  /** One of the trigger's `types`. */
  action: string;
  /** The default branch's full ref. */
  defaultRef: string;
  /** The subject as a pull request's head. */
  pull: { number: number; base: { ref: string } } & JsonObject;
  repository: JsonObject;
}

export interface EventRow {
  about: SimulatedRef['type'][];
  /** Every branch or tag starts it. A manual run could be about any of them, but rarely is. */
  startsForEveryRef?: true;
  /** The activity types that start a run if the workflow lists none. */
  types?: string[];
  /** Whose name the `branches` and `tags` filters are about. */
  filters?: 'subject' | 'base';
  /** The `GITHUB_REF` and the payload of each run. */
  runs: (parts: PayloadParts) => [ref: string, payload: JsonObject][];
}

function pullRequestRow(refOf: (parts: PayloadParts) => string): EventRow {
  return {
    about: ['branch'],
    startsForEveryRef: true,
    types: ['opened', 'synchronize', 'reopened'],
    filters: 'base',
    runs: (parts) => {
      const { action, pull } = parts;
      return (action === 'closed' ? [true, false] : [false]).map((merged) => [
        merged && refOf === testMerge ? `refs/heads/${pull.base.ref}` : refOf(parts),
        { action, number: pull.number, label: {}, pull_request: { ...pull, merged } },
      ]);
    },
  };
}

function testMerge({ number }: PayloadParts): string {
  return `refs/pull/${number}/merge`;
}

export const EVENTS = new Map(
  Object.entries<EventRow>({
    push: {
      about: ['branch', 'tag'],
      startsForEveryRef: true,
      filters: 'subject',
      runs: ({ ref }) => [[ref, { ref, deleted: false, head_commit: {} }]],
    },
    create: {
      about: ['branch', 'tag'],
      startsForEveryRef: true,
      runs: ({ ref, name, type }) => [[ref, { ref: name, ref_type: type }]],
    },
    delete: {
      about: ['branch', 'tag'],
      startsForEveryRef: true,
      runs: ({ defaultRef, name, type }) => [[defaultRef, { ref: name, ref_type: type }]],
    },
    release: {
      about: ['tag'],
      startsForEveryRef: true,
      types: ['published'],
      runs: ({ ref, name, action }) => [[ref, { action, release: { tag_name: name } }]],
    },
    pull_request: pullRequestRow(testMerge),
    pull_request_target: pullRequestRow(({ defaultRef }) => defaultRef),
    pull_request_review: { ...pullRequestRow(testMerge), types: ['submitted'] },
    pull_request_review_comment: { ...pullRequestRow(testMerge), types: ['created'] },
    issue_comment: {
      about: ['branch'],
      startsForEveryRef: true,
      types: ['created'],
      runs: ({ defaultRef, number, action }) => [
        [defaultRef, { action, comment: {}, issue: { number, pull_request: {} } }],
      ],
    },
    merge_group: {
      about: ['branch'],
      types: ['checks_requested'],
      filters: 'base',
      runs: ({ pull, number, sha, action }) => {
        const head_ref = `refs/heads/gh-readonly-queue/${pull.base.ref}/pr-${number}-${sha}`;
        return [[head_ref, { action, merge_group: { head_ref, head_sha: sha } }]];
      },
    },
    workflow_run: {
      about: ['branch', 'tag'],
      types: ['completed'],
      filters: 'subject',
      runs: ({ defaultRef, name, type, sha, action, pull, repository }) =>
        ['push', type === 'tag' ? 'release' : 'pull_request'].map((event) => {
          const run = { event, conclusion: 'success', head_branch: name, head_sha: sha };
          const workflow_run = { ...run, head_repository: repository, pull_requests: [pull] };
          return [defaultRef, { action, workflow_run }];
        }),
    },
    workflow_dispatch: {
      about: ['branch', 'tag'],
      runs: ({ ref }) => [[ref, { ref, inputs: {} }]],
    },
    schedule: {
      about: ['branch'],
      runs: ({ ref, defaultRef }) => (ref === defaultRef ? [[defaultRef, { schedule: {} }]] : []),
    },
  }),
);

/** If a made-up payload lacks one of these keys, so does the real one. Other keys are unknown. */
export const EVENT_SPECIFIC_KEYS =
  'action comment deleted head_commit inputs issue label merge_group number pull_request ref ref_type release schedule workflow_run'.split(
    ' ',
  );
